// TypeScript that a processor cuts out of another file belongs to no project.
import { expect, test } from "vitest";
import { project, ruleIds, UNSAFE } from "./environments";
import { withEntry, withPack } from "./recipes";

// `no-debugger` shows that each block was linted.
const BLOCK = `${UNSAFE}debugger;\n`;
const FILES = {
  "src/guide.md": `# Guide\n\n\`\`\`ts\n${BLOCK}\`\`\`\n\n\`\`\`tsx\n${BLOCK}\`\`\`\n`,
  "src/page.astro": `---\n${BLOCK}---\n<p>text</p>\n<script>\n${BLOCK}</script>\n`,
  "src/a.ts": UNSAFE,
};
const OWN_CONFIG = `import markdown from "@eslint/markdown";
import astro from "eslint-plugin-astro";
import tseslint from "typescript-eslint";
export default [
  { files: ["**/*.{ts,tsx}"], languageOptions: { parser: tseslint.parser } },
  ...markdown.configs.processor,
  ...astro.configs.base,
  { rules: { "no-debugger": "error" } },
];`;
const BLOCKS_ONLY_LINTED = {
  "src/guide.md": ["no-debugger", "no-debugger"],
  "src/page.astro": ["no-debugger", "no-debugger"],
};

test.each([
  ["the README's entry", withPack(OWN_CONFIG)],
  [
    "a preset for all files",
    withEntry(withPack(OWN_CONFIG), "tuples.configs.strict, tuples.configs.stylistic"),
  ],
])("blocks in Markdown and Astro are skipped under %s", (_name, config) => {
  const { lint } = project("newest", { ...FILES, "eslint.config.mjs": config });
  expect(ruleIds(lint("."))).toEqual({ ...BLOCKS_ONLY_LINTED, "src/a.ts": ["tuples/valid-union-spread"] });
});

test("a preset for all files does no harm where Markdown is a language of its own", () => {
  const { lint } = project("newest", {
    ...FILES,
    "src/guide.md": `${FILES["src/guide.md"]}\n### Too deep\n`,
    "eslint.config.mjs": withPack(`import markdown from "@eslint/markdown";
      import tuples from "eslint-plugin-tuples";
      export default [...markdown.configs.recommended, tuples.configs.strict,];`),
  });
  expect(ruleIds(lint("."))).toEqual({
    "src/guide.md": ["markdown/heading-increment"],
    "src/a.ts": ["tuples/valid-union-spread"],
  });
});
