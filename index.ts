import { manifest } from "./lib/eslint/package";
import { type PresetName, presets, type RuleSettings } from "./lib/eslint/presets";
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
}

const meta = { name: manifest.name, version: manifest.version, namespace: "tuples" };
const rules = ruleModules as unknown as Plugin["rules"];
const configs = {} as Plugin["configs"];

// Node finds the named exports of a CommonJS file by reading its text, and `export =` alone shows it none.
// It must stay one object: ESLint refuses two different plugins under one name.
const plugin: Plugin = (module.exports = { meta, rules, configs });

for (const [name, settings] of Object.entries(presets) as [PresetName, RuleSettings][]) {
  configs[name] = { name: `tuples/${name}`, plugins: { tuples: plugin }, rules: settings };
  configs[`legacy-${name}`] = { plugins: ["tuples"], rules: settings };
}

export = plugin;
