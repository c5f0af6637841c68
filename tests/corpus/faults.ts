// Faults to plant in real code. Each gives the edit for a node, if the node is a place for it.
import { ts } from "../support/compiler";

const replace = (node, text, start = node.getStart()) => ({ range: [start, node.end], text });

function beneathCasts(node) {
  const isCast = ts.isAssertionExpression(node) || ts.isParenthesizedExpression(node);
  return isCast && !ts.isBinaryExpression(node.expression) ? beneathCasts(node.expression) : node;
}

const hasCast = (node) => beneathCasts(node) !== node && /\bas\b|@type|^\(?</.test(node.getFullText());
const uncast = (node) =>
  hasCast(node) ? replace(node, ` ${beneathCasts(node).getText()}`, node.pos) : undefined;
const isApply = (node) =>
  ts.isCallExpression(node) &&
  ts.isPropertyAccessExpression(node.expression) &&
  node.expression.name.text === "apply";

/** A call with a spread, or an `apply` with a list. */
export const passesList = (node) =>
  ts.isCallOrNewExpression(node) &&
  (isApply(node) ? node.arguments.length === 2 : node.arguments?.some(ts.isSpreadElement));

const REFUSED_LIST = { rules: /-spread(?:-cast)?$/, needsError: true };

const BUTTONS = `
function plantedCreate(title?: string) { return title?.trim(); }
const PlantedPlain = ({ onPress }: { onPress: () => void }) => <button onClick={onPress} />;
const PlantedMemo = plantedMemo((props: { onPress: () => void }) => <PlantedPlain onPress={props.onPress} />);
const PlantedRest = ({ onPress, ...rest }: { onPress: () => void }) => <PlantedBare {...rest} onClick={onPress} />;
const PlantedBare = (props: { onClick: () => void }) => <button {...props} />;
import { memo as plantedMemo } from "react";
`;

export const FAULTS = {
  // These three count only where the compiler then refuses the call for the length of its list.
  "cast on a list removed": {
    ...REFUSED_LIST,
    plant(node) {
      const isList = ts.isSpreadElement(node.parent)
        ? passesList(node.parent.parent)
        : isApply(node.parent) && node.parent.arguments[1] === node;
      return isList ? uncast(node) : undefined;
    },
  },

  "cast on a callee removed": {
    ...REFUSED_LIST,
    plant(node) {
      const call = isApply(node.parent.parent ?? node) ? node.parent.parent : node.parent;
      const isCallee =
        node.parent.expression === node &&
        passesList(call) &&
        (call === node.parent || call.expression === node.parent);
      return isCallee ? uncast(node) : undefined;
    },
  },

  "directive removed": {
    ...REFUSED_LIST,
    plant(node) {
      const { text } = node.getSourceFile();
      const lineStart = text.lastIndexOf("\n", node.getStart());
      const above = text.lastIndexOf("\n", lineStart - 1);
      const directive = passesList(node)
        ? /@ts-(?:expect-error|ignore)/.exec(text.slice(above, lineStart))
        : undefined;
      const start = above + (directive?.index ?? 0);
      return directive ? { range: [start, start + 1], text: "-", place: node.getStart() } : undefined;
    },
  },

  "event through a prop": {
    rules: /no-extra-callback-args/,
    footer: () => BUTTONS,
    plant(node) {
      const isButton = ts.isJsxElement(node) && /^<button\b[^>]*onClick/.test(node.getText());
      return isButton
        ? replace(node, `<Planted${["Plain", "Memo", "Rest"][node.pos % 3]} onPress={plantedCreate} />`)
        : undefined;
    },
  },

  "index captured": {
    rules: /no-extra-callback-args/,
    footer: (isJavaScript) =>
      isJavaScript
        ? "\n/** @param {unknown} item @returns {any} */\nfunction planted(item, quantity = 1) { return [item, quantity]; }\n"
        : "\nfunction planted(item: unknown, quantity = 1): any { return [item, quantity]; }\n",
    plant(node, checker) {
      const call = node.parent;
      if (!ts.isArrowFunction(node) || node.parameters.length !== 1 || !ts.isCallExpression(call))
        return undefined;
      if (
        !ts.isPropertyAccessExpression(call.expression) ||
        !/^(?:forEach|some|every|findIndex)$/.test(call.expression.name.text)
      )
        return undefined;
      const receiver = checker.getNonNullableType(checker.getTypeAtLocation(call.expression.expression));
      return checker.isArrayType(receiver) ? replace(node, "planted") : undefined;
    },
  },

  "dots added": {
    rules: /jsdoc-rest-param/,
    plant(node, checker) {
      const type =
        ts.isParameter(node) && node.dotDotDotToken
          ? ts.getJSDocParameterTags(node)[0]?.typeExpression?.type
          : undefined;
      if (!type || ts.isJSDocVariadicType(type) || !node.getSourceFile().fileName.endsWith(".js"))
        return undefined;
      const list = checker.getTypeFromTypeNode(type);
      const isWholeList = !checker.isArrayType(list) && !(list.flags & ts.TypeFlags.Any);
      return isWholeList ? replace(type, `...${type.getText()}`) : undefined;
    },
  },
};
