export type RuleSettings = Record<string, "error" | "off" | ["error", Record<string, boolean>]>;

export type PresetName = "recommended" | "strict" | "stylistic" | "disabled";

const recommended: RuleSettings = {
  "tuples/no-misaligned-spread": "error",
  "tuples/no-unsafe-spread-cast": "error",
  "tuples/valid-array-spread": "error",
  "tuples/valid-union-spread": "error",
};

const stylistic: RuleSettings = {
  "tuples/prefer-spread": "error",
};

export const presets: Record<PresetName, RuleSettings> = {
  recommended,
  strict: {
    ...recommended,
    "tuples/no-unsafe-spread-cast": ["error", { requireProvenLength: true }],
  },
  // The core rule also asks for spreads that do not compile.
  stylistic: { ...stylistic, "prefer-spread": "off" },
  disabled: Object.fromEntries(Object.keys({ ...recommended, ...stylistic }).map((name) => [name, "off"])),
};
