import { defineConfig } from "eslint/config";
import tuples from "eslint-plugin-tuples";
import tseslint from "typescript-eslint";

export default defineConfig({
  files: ["src/**/*.{ts,tsx,js}"],
  extends: [tuples.configs.recommended, tuples.configs.stylistic],
  languageOptions: {
    parser: tseslint.parser,
    parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
  },
});
