// Preloaded under ESLint 8, whose `ESLint` class reads eslintrc, for scripts that expect the flat one.
import { createRequire } from "node:module";
import path from "node:path";

const require = createRequire(path.resolve("package.json"));
require("eslint").ESLint = require("eslint/use-at-your-own-risk").FlatESLint;
