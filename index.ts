import { createRequire } from "node:module";
import path from "node:path";
import { manifest } from "./lib/eslint/package";
import { type PresetName, presets, type RuleSettings } from "./lib/eslint/presets";
import type * as setupModule from "./lib/eslint/setup";
import { rules as ruleModules } from "./rules";

// These types are narrow on purpose. Those of typescript-eslint's rule modules are not accepted by
// ESLint's `defineConfig`, and a user's config file should need no cast.

interface PluginMeta {
  meta: { name: string; version: string; namespace: string };
}

interface FlatConfig {
  name: string;
  plugins: Record<string, PluginMeta>;
  rules: RuleSettings;
}

interface LegacyConfig {
  plugins: string[];
  rules: RuleSettings;
}

interface Plugin extends PluginMeta {
  rules: Record<string, { create: (context: unknown) => Record<string, never> }>;
  configs: Record<PresetName, FlatConfig> & Record<`legacy-${PresetName}`, LegacyConfig>;
  /** Entries that turn the presets on, with types, for the files of the project in `root`. The default is `recommended`. */
  setup: (root: string, ...presets: PresetName[]) => { name: string }[];
}

const meta = { name: manifest.name, version: manifest.version, namespace: "tuples" };
const rules = ruleModules as unknown as Plugin["rules"];
const configs = {} as Plugin["configs"];

function setup(root: string, ...names: PresetName[]): { name: string }[] {
  if (typeof root !== "string" || !path.isAbsolute(root)) {
    throw new TypeError(
      "tuples.setup() needs the folder of your ESLint config. Pass `import.meta.dirname`, or `__dirname`.",
    );
  }
  const chosen = names.length > 0 ? names : (["recommended"] as const);
  const unknown = chosen.find((name) => !Object.hasOwn(presets, name));
  if (unknown !== undefined) {
    throw new TypeError(
      `tuples.setup() has no preset "${unknown}". There are ${Object.keys(presets).join(", ")}.`,
    );
  }
  const preset = { name: `tuples/${chosen.join("+")}`, plugins: { tuples: plugin }, rules: {} };
  chosen.forEach((name) => Object.assign(preset.rules, presets[name]));
  // Loaded here, so that the presets alone work without the parser's package in reach.
  const { entriesFor } = createRequire(__filename)("./lib/eslint/setup") as typeof setupModule;
  return entriesFor(root, preset);
}

// Node finds the named exports of a CommonJS file by reading its text, and `export =` alone shows it none.
// It must stay one object: ESLint refuses two different plugins under one name.
const plugin: Plugin = (module.exports = { meta, rules, configs, setup });

for (const [name, settings] of Object.entries(presets) as [PresetName, RuleSettings][]) {
  configs[name] = { name: `tuples/${name}`, plugins: { tuples: plugin }, rules: settings };
  configs[`legacy-${name}`] = { plugins: ["tuples"], rules: settings };
}

export = plugin;
