import { spawn } from "node:child_process";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { HOME } from "./environments";

const editsOf = ({ documentChanges }) => documentChanges.flatMap((change) => change.edits);

/** Drives VS Code's ESLint server over stdio, as the editor does. */
export async function startEditor(root) {
  const bin = path.join(HOME, "newest/node_modules/.bin");
  const env = { ...process.env, CI: "" };
  const server = spawn(path.join(bin, "node"), [path.join(bin, "vscode-eslint-language-server"), "--stdio"], {
    cwd: root,
    env,
  });
  const workspaceFolder = { uri: pathToFileURL(root).href, name: "project" };
  const settings = {
    validate: "on",
    run: "onType",
    workspaceFolder,
    nodePath: null,
    experimental: {},
    problems: {},
    rulesCustomizations: [],
    codeActionOnSave: { mode: "all" },
    codeAction: { disableRuleComment: { enable: false }, showDocumentation: { enable: true } },
  };
  const pending = new Map();
  const edits = [];
  const send = (message) => {
    const body = JSON.stringify({ jsonrpc: "2.0", ...message });
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  };
  const receive = ({ id, method, params, result, error }) => {
    if (!method)
      return error ? pending.get(id).reject(new Error(error.message)) : pending.get(id).resolve(result);
    if (method === "workspace/applyEdit") edits.push(...editsOf(params.edit));
    const answers = {
      "workspace/configuration": () => params.items.map(() => settings),
      "workspace/applyEdit": () => ({ applied: true }),
    };
    if (id !== undefined) send({ id, result: answers[method]?.() ?? null });
  };
  let buffer = Buffer.alloc(0);
  server.stdout.on("data", (chunk) => {
    buffer = Buffer.concat([buffer, chunk]);
    for (let header; (header = /^Content-Length: (\d+)\r\n\r\n/.exec(buffer.toString("latin1", 0, 64)));) {
      const end = header[0].length + Number(header[1]);
      if (buffer.length < end) return;
      receive(JSON.parse(buffer.toString("utf8", header[0].length, end)));
      buffer = buffer.subarray(end);
    }
  });
  const request = (method, params) =>
    new Promise((resolve, reject) => {
      pending.set(pending.size, { resolve, reject });
      send({ id: pending.size - 1, method, params });
    });
  await request("initialize", {
    processId: process.pid,
    rootUri: workspaceFolder.uri,
    workspaceFolders: [workspaceFolder],
    capabilities: { workspace: { configuration: true } },
  });
  send({ method: "initialized", params: {} });

  const documents = new Map();
  const uriOf = (name) => pathToFileURL(path.join(root, name)).href;
  return {
    stop: () => server.kill(),
    /** Shows `text` in the file's buffer, without saving, and gives its squiggles. */
    async type(name, text) {
      const uri = uriOf(name);
      const version = (documents.get(name)?.version ?? 0) + 1;
      documents.set(name, { version, text });
      if (version === 1)
        send({
          method: "textDocument/didOpen",
          params: { textDocument: { uri, version, text, languageId: "typescript" } },
        });
      else
        send({
          method: "textDocument/didChange",
          params: { textDocument: { uri, version }, contentChanges: [{ text }] },
        });
      return (await request("textDocument/diagnostic", { textDocument: { uri } })).items;
    },
    actions: (name, diagnostic, only) =>
      request("textDocument/codeAction", {
        textDocument: { uri: uriOf(name) },
        range: diagnostic.range,
        context: { diagnostics: [diagnostic], only },
      }),
    /** The buffer's text after a code action. */
    async apply(name, { command, edit }) {
      edits.length = 0;
      if (edit) edits.push(...editsOf(edit));
      else await request("workspace/executeCommand", command);
      const { text } = documents.get(name);
      const offset = ({ line, character }) =>
        text
          .split("\n")
          .slice(0, line)
          .reduce((sum, { length }) => sum + length + 1, character);
      return edits
        .toSorted((a, b) => offset(b.range.start) - offset(a.range.start))
        .reduce(
          (result, { range, newText }) =>
            result.slice(0, offset(range.start)) + newText + result.slice(offset(range.end)),
          text,
        );
    },
  };
}
