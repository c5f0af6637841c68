// The nodes that the rules start from. One walk of a file finds them for all.
import ts from "typescript";
import { memoize } from "../memo";
import { type Call, isCall } from "./calls";
import { slotOf } from "./slots";

const { SyntaxKind } = ts;

/** What holds a function without being its value: it overrides, implements, is tagged with a type, or is spread into props. */
type Member =
  | ts.FunctionDeclaration
  | ts.MethodDeclaration
  | ts.PropertyDeclaration
  | ts.MethodSignature
  | ts.PropertySignature
  | ts.JsxSpreadAttribute;

interface Nodes {
  /** Calls with a spread, and calls of a method named `apply`. */
  readonly listCalls: Call[];
  readonly restParameters: ts.ParameterDeclaration[];
  /** Expressions that could be a function on its way into an argument, a property or the like. */
  readonly values: ts.Expression[];
  /** Names in the literal of a variable without a type. Nothing is expected of them until the variable is used. */
  readonly stored: ts.Expression[];
  readonly members: Member[];
}

/** In source order. */
export const nodesOf = memoize((file: ts.SourceFile): Readonly<Nodes> => {
  const nodes: Nodes = { listCalls: [], restParameters: [], values: [], stored: [], members: [] };
  const visit = (node: ts.Node): void => {
    switch (node.kind) {
      case SyntaxKind.Identifier:
        if (fillsSlot(node)) {
          nodes.values.push(node as ts.Identifier);
        } else if (isStored(node)) {
          nodes.stored.push(node as ts.Identifier);
        }
        return;
      case SyntaxKind.CallExpression:
      case SyntaxKind.NewExpression:
      case SyntaxKind.PropertyAccessExpression:
      case SyntaxKind.ElementAccessExpression:
      case SyntaxKind.ArrowFunction:
      case SyntaxKind.FunctionExpression:
      case SyntaxKind.ClassExpression:
      case SyntaxKind.ExpressionWithTypeArguments:
        if (isCall(node) && takesList(node)) {
          nodes.listCalls.push(node);
        }
        if (node.kind !== SyntaxKind.NewExpression && fillsSlot(node)) {
          nodes.values.push(node as ts.Expression);
        } else if (node.kind === SyntaxKind.PropertyAccessExpression && isStored(node)) {
          nodes.stored.push(node as ts.Expression);
        }
        break;
      case SyntaxKind.FunctionDeclaration:
      case SyntaxKind.MethodDeclaration:
      case SyntaxKind.PropertyDeclaration:
      case SyntaxKind.JsxSpreadAttribute:
        nodes.members.push(node as Member);
        break;
      case SyntaxKind.InterfaceDeclaration:
        if ((node as ts.InterfaceDeclaration).heritageClauses) {
          nodes.members.push(
            ...(node as ts.InterfaceDeclaration).members.filter(
              (one) => ts.isMethodSignature(one) || ts.isPropertySignature(one),
            ),
          );
        }
        break;
      case SyntaxKind.Parameter:
        if ((node as ts.ParameterDeclaration).dotDotDotToken) {
          nodes.restParameters.push(node as ts.ParameterDeclaration);
        }
        break;
      case SyntaxKind.ImportDeclaration:
        return;
      default:
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  return nodes;
});

function takesList({ expression, arguments: args }: Call): boolean {
  return (
    (args?.some(ts.isSpreadElement) ?? false) ||
    (ts.isPropertyAccessExpression(expression) && expression.name.text === "apply")
  );
}

function fillsSlot(node: ts.Node): boolean {
  return isInValuePosition(node) && slotOf(node as ts.Expression) !== undefined;
}

function isStored(node: ts.Node): boolean {
  const { parent } = node;
  const isProperty =
    ts.isShorthandPropertyAssignment(parent) ||
    (ts.isPropertyAssignment(parent) && parent.initializer === node);
  const literal = isProperty ? parent.parent : ts.isArrayLiteralExpression(parent) ? parent : undefined;
  return literal !== undefined && (ts.isVariableDeclaration(literal.parent) || isStored(literal));
}

/** A first, rough test. */
function isInValuePosition(node: ts.Node): boolean {
  const { parent } = node;
  switch (parent.kind) {
    case SyntaxKind.PropertyAccessExpression:
    case SyntaxKind.ElementAccessExpression:
    case SyntaxKind.TypeReference:
    case SyntaxKind.ExpressionStatement:
      return false;
    case SyntaxKind.CallExpression:
    case SyntaxKind.NewExpression:
      return (parent as Call).expression !== node;
    case SyntaxKind.ShorthandPropertyAssignment:
      return true;
    default:
      return (parent as ts.NamedDeclaration).name !== node;
  }
}
