// Installs the packages of packages.json and lays each out as a TypeScript project, outside the checkout.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { require, ts } from "../support/compiler";

const { compilerOptions, packages } = require("../corpus/packages.json");
const HOME = path.join(fs.realpathSync(os.tmpdir()), "eslint-plugin-tuples-corpus");

export const corpus = packages;

function install() {
  const dependencies = {
    "@types/node": "20",
    ...Object.fromEntries(packages.map(({ name, version }) => [name, version])),
    ...Object.fromEntries(
      packages.flatMap(({ alsoInstall = [] }) => alsoInstall.map((spec) => spec.split(/(?<=.)@/))),
    ),
  };
  const wanted = JSON.stringify({ private: true, dependencies });
  const stamp = path.join(HOME, "installed.json");
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, "utf8") === wanted) return;
  fs.mkdirSync(HOME, { recursive: true });
  fs.writeFileSync(path.join(HOME, "package.json"), wanted);
  execFileSync("npm", ["install", "--ignore-scripts", "--legacy-peer-deps"], { cwd: HOME, stdio: "inherit" });
  fs.writeFileSync(stamp, wanted);
}

/** A fresh copy of a package's source. */
export function layOut(name, purpose) {
  install();
  const {
    source,
    alsoCopy = [],
    shim,
    include,
    exclude,
    ...entry
  } = packages.find((one) => one.name === name);
  const root = path.join(HOME, purpose, path.basename(name));
  fs.rmSync(root, { recursive: true, force: true });
  for (const part of [source, ...alsoCopy, "package.json"]) {
    fs.cpSync(path.join(HOME, "node_modules", name, part), path.join(root, part), { recursive: true });
  }
  if (shim) fs.writeFileSync(path.join(root, "shim.d.ts"), shim);
  const config = { compilerOptions: { ...compilerOptions, ...entry.compilerOptions }, include, exclude };
  fs.writeFileSync(path.join(root, "tsconfig.json"), JSON.stringify(config));
  return root;
}

export function configOf(root) {
  const { options, fileNames } = ts.getParsedCommandLineOfConfigFile(
    path.join(root, "tsconfig.json"),
    {},
    ts.sys,
  );
  return { options, fileNames, sources: fileNames.filter((name) => !name.endsWith(".d.ts")) };
}

export function loadProgram(root) {
  const { options, fileNames } = configOf(root);
  return ts.createProgram(fileNames, options, ts.createCompilerHost(options, true));
}
