// New projects, as their own generators make them. Nothing is installed in them or around them.
import path from "node:path";
import { folderIn, userAt } from "./environments";

function generated(environment, script) {
  const root = folderIn("bare");
  userAt("newest", root).shell(script);
  return userAt(environment, path.join(root, "app"));
}

export const viteTemplate = (flag) =>
  generated("bare", `create-vite app --template react-ts --no-interactive ${flag}`);

export const vueTemplate = () => generated("managers", "create-vue app --typescript --eslint");
