import { manifest } from "./lib/eslint/package";
import { type PresetName, presets, type RuleSettings } from "./lib/eslint/presets";
import { rules } from "./rules";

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

const plugin = {
  meta: { name: manifest.name, version: manifest.version, namespace: "tuples" },
  rules,
  configs: {},
} as unknown as Plugin;

for (const [name, settings] of Object.entries(presets) as [PresetName, RuleSettings][]) {
  plugin.configs[name] = { name: `tuples/${name}`, plugins: { tuples: plugin }, rules: settings };
  plugin.configs[`legacy-${name}`] = { plugins: ["tuples"], rules: settings };
}

export = plugin;
