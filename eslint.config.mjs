import js from "@eslint/js";
import eslintPlugin from "eslint-plugin-eslint-plugin";
import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";
import tuples from "./dist/index.js";

export default defineConfig(
  // The example is faulty on purpose, and has its own configuration.
  globalIgnores(["dist", "docs/example"]),
  js.configs.recommended,
  { files: ["tests/**/*.ts", "*.mts"], extends: [tseslint.configs.recommended] },
  {
    files: ["index.ts", "{lib,rules}/**/*.ts"],
    extends: [tseslint.configs.strictTypeChecked, tuples.configs.strict, tuples.configs.stylistic],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      curly: "error",
      "@typescript-eslint/consistent-type-imports": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    },
  },
  { files: ["rules/*.ts"], extends: [eslintPlugin.configs.recommended] },
);
