// What a reader of lib/ may rely on.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { ts } from "../support/compiler";

const root = path.resolve(import.meta.dirname, "../../lib");
const files = new Map(
  fs
    .readdirSync(root, { recursive: true })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => [
      name,
      ts.createSourceFile(name, fs.readFileSync(path.join(root, name), "utf8"), ts.ScriptTarget.Latest, true),
    ]),
);

const importsOf = (name) =>
  files
    .get(name)
    .statements.filter((node) => ts.isImportDeclaration(node) && node.moduleSpecifier.text.startsWith("."))
    .map(({ moduleSpecifier }) => path.join(path.dirname(name), `${moduleSpecifier.text}.ts`))
    .filter((other) => files.has(other));

const exported = [...files].flatMap(([file, { statements }]) =>
  statements
    .filter(({ modifiers }) => modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword))
    .map((node) => ({ file, node, name: (node.declarationList?.declarations[0] ?? node).name.text })),
);

test("no file imports itself through others", () => {
  const [cycles, done] = [[], new Set()];
  const visit = (name, trail) => {
    if (trail.includes(name)) cycles.push(trail.slice(trail.indexOf(name)));
    else if (!done.has(name)) importsOf(name).forEach((other) => visit(other, [...trail, name]));
    done.add(name);
  };
  [...files.keys()].forEach((name) => visit(name, []));
  expect(cycles).toEqual([]);
});

test("an exported name means one thing", () => {
  const names = exported.map(({ name }) => name);
  expect(names.filter((name, at) => names.indexOf(name) !== at)).toEqual([]);
});

test("each export has a summary", () => {
  expect(exported.filter(({ node }) => !node.jsDoc).map(({ file, name }) => `${file} ${name}`)).toEqual([]);
});
