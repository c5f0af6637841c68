// TypeScript 7 would take over this checkout's `tsc`, so the native backend gets an installation of its own.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

export const NATIVE_HOME = path.join(fs.realpathSync(os.tmpdir()), "eslint-plugin-tuples-bench-native");

export function installNative() {
  const dependencies = {
    "@typescript/native": "npm:typescript@7.1",
    eslint: "10",
    typescript: "6.0",
    "typescript-eslint": "8",
  };
  fs.mkdirSync(NATIVE_HOME, { recursive: true });
  fs.writeFileSync(path.join(NATIVE_HOME, "package.json"), JSON.stringify({ private: true, dependencies }));
  execFileSync("npm", ["install", "--ignore-scripts"], { cwd: NATIVE_HOME });
  for (const part of ["dist", "package.json"]) {
    const source = path.join(import.meta.dirname, "../..", part);
    fs.cpSync(source, path.join(NATIVE_HOME, "plugin", part), { recursive: true });
  }
}
