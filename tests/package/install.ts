// Packs the plugin and installs the tarball into each environment, outside the checkout.
import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { CHECKOUT, ENVIRONMENTS, HOME, TARBALL, writeFiles } from "./environments";

const npm = (cwd, ...args) => promisify(execFile)("npm", args, { cwd });

export default async function install() {
  fs.mkdirSync(HOME, { recursive: true });
  const { stdout } = await npm(CHECKOUT, "pack", "--silent", "--pack-destination", HOME);
  fs.renameSync(path.join(HOME, stdout.trim().split("\n").at(-1)), TARBALL);
  await Promise.all(
    Object.entries(ENVIRONMENTS).map(async ([name, devDependencies]) => {
      const root = path.join(HOME, name);
      for (const stale of ["projects", "node_modules/eslint-plugin-tuples"])
        fs.rmSync(path.join(root, stale), { recursive: true, force: true });
      fs.mkdirSync(path.join(root, "projects"), { recursive: true });
      writeFiles(root, { "package.json": { private: true, devDependencies } });
      await npm(root, "install", "--prefer-offline", "--save-dev", TARBALL);
    }),
  );
}
