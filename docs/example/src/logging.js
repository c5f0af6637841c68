/**
 * @param {string} level
 * @param {string} text
 */
const write = (level, text) => console.log(`${level}: ${text}`);

/** @param {...Parameters<typeof write>} args */
export function writeLater(...args) {
  queueMicrotask(() => write(...args));
}
