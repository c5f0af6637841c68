/**
 * Runs `task`, and gives `undefined` if it throws. The compiler throws on some malformed input, and
 * that must not end a lint run. ESLINT_PLUGIN_TUPLES_DEBUG lets the exception through.
 */
export function recover<Result>(task: () => Result): Result | undefined {
  try {
    return task();
  } catch (error) {
    if (process.env.ESLINT_PLUGIN_TUPLES_DEBUG) {
      throw error;
    }
    return undefined;
  }
}
