import { type ESLint, loadESLint } from "eslint";

/** ESLint without any config file. Version 8 has to be asked for flat configs. */
export async function createEngine(options: ESLint.Options = {}): Promise<ESLint> {
  const load: (options: { useFlatConfig: boolean }) => Promise<typeof ESLint> = loadESLint;
  const Engine = await load({ useFlatConfig: true });
  return new Engine({ ...options, overrideConfigFile: true });
}
