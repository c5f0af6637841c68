// Rewrites a program on one line into another that means the same.
import { ts } from "../support/compiler";

const MIRRORED = {
  "===": "===",
  "!==": "!==",
  "==": "==",
  "!=": "!=",
  "<": ">",
  ">": "<",
  "<=": ">=",
  ">=": "<=",
};
const RENAMED = { useCallback: "useStable", useMemo: "useKept" };

/** A value that is read: not a name that is declared, a property's name, or the target of a write. */
function isRead(node) {
  const { parent } = node;
  if (!ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node)) return false;
  if (ts.isCallExpression(parent)) return parent.expression !== node;
  if (ts.isBinaryExpression(parent)) return parent.operatorToken.getText() in MIRRORED;
  if (ts.isPropertyAccessExpression(parent)) return parent.expression === node && !ts.isOptionalChain(node);
  return ts.isSpreadElement(parent) || ts.isIfStatement(parent);
}

/** Each gives the new text of a node, or nothing. `write` respells a part of it. */
const RESPELLINGS = {
  "swapped sides": (node, write) =>
    ts.isBinaryExpression(node) &&
    node.operatorToken.getText() in MIRRORED &&
    `${write(node.right)} ${MIRRORED[node.operatorToken.getText()]} ${write(node.left)}`,
  "void 0": (node) => ts.isIdentifier(node) && node.text === "undefined" && "void 0",
  "renamed import": (node) =>
    ts.isIdentifier(node) && Object.hasOwn(RENAMED, node.text) && RENAMED[node.text],
  parentheses: (node, write) => isRead(node) && `(${write(node, true)})`,
  satisfies: (node, write) => isRead(node) && `(${write(node, true)} satisfies unknown)`,
  alias: (node, write) => {
    const [declaration, ...others] = ts.isVariableStatement(node) ? node.declarationList.declarations : [];
    const isPlain =
      declaration && others.length === 0 && ts.isIdentifier(declaration.name) && !declaration.type;
    return (
      isPlain &&
      node.getText().startsWith("const") &&
      `const ${declaration.name.text}First = ${write(declaration.initializer)}; const ${declaration.name.text} = ${declaration.name.text}First;`
    );
  },
};

/** `random` gives natural numbers. The kinds of respelling that were used are added to `used`. */
export function respell(code, random, used) {
  const source = ts.createSourceFile("file.ts", code, ts.ScriptTarget.Latest, true);
  const write = (node, keepsOwn = false) => {
    for (const [kind, respelling] of keepsOwn ? [] : Object.entries(RESPELLINGS)) {
      const text = random() % 3 === 0 && respelling(node, write);
      if (text) return used.add(kind) && text;
    }
    let [text, position] = ["", node.getStart()];
    ts.forEachChild(node, (child) => {
      text += code.slice(position, child.getStart()) + write(child);
      position = child.end;
    });
    return text + code.slice(position, node.end);
  };
  return write(source);
}
