// Faults to plant in real code. Each gives the edit for a node, if the node is a place for it.
import { ts } from "../support/compiler";

const replace = (node, text, start = node.getStart()) => ({ range: [start, node.end], text });

function beneathCasts(node) {
  const isCast = ts.isAssertionExpression(node) || ts.isParenthesizedExpression(node);
  return isCast && !ts.isBinaryExpression(node.expression) ? beneathCasts(node.expression) : node;
}

export const FAULTS = {
  /** Counts only where the compiler then refuses the spread. */
  "cast removed": {
    rules: /-spread$/,
    needsError: true,
    plant(node) {
      if (!ts.isSpreadElement(node) || !ts.isCallOrNewExpression(node.parent)) return undefined;
      const hasCast =
        /\bas\b|@type|^\.\.\.\(?</.test(node.getText()) && beneathCasts(node.expression) !== node.expression;
      return hasCast ? replace(node, `...${beneathCasts(node.expression).getText()}`) : undefined;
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
