// Follows a function forward, through variables, parameters, props and results, to the places that call it or take it.
import ts from "typescript";
import { WRAPPERS } from "../library/frameworks";
import { LIMITS } from "../limits";
import {
  isAccess,
  isCall,
  isInlineFunction,
  isIntrinsicTag,
  isWriteTarget,
  keyOf,
  nameOfCall,
  outermostCarrier,
} from "../syntax/expressions";
import { identifiersNamed, referencesTo, type Variable } from "../syntax/names";
import { conditionsAt } from "../syntax/conditions";
import { contains, enclosingFunction, valueParameters } from "../syntax/tree";
import { bodyBehind, writtenFunctionOf } from "./written-function";

/** A value that is, or holds under `path`, the function. */
export interface Destination {
  readonly node: ts.Expression;
  readonly path: readonly string[];
}

/** In a path: some element of a list. */
const ELEMENT = "[]";

interface Step extends Destination {
  /** The calls and elements that were entered on the way, innermost last. A result goes back to the last. */
  readonly entered: readonly ts.Node[];
}

/** Nearest first. Nothing is cached, so a change in another file shows at once. */
export function* destinationsOf(checker: ts.TypeChecker, start: ts.Expression): Generator<Destination> {
  const steps: Step[] = [{ node: start, path: [], entered: [] }];
  const seen = new Set<ts.Node>();
  for (const step of steps) {
    const node = outermostCarrier(step.node) as ts.Expression;
    if (seen.has(node) || seen.add(node).size > LIMITS.mentions) {
      continue;
    }
    yield { node, path: step.path };
    steps.push(
      ...stepsFrom(checker, { ...step, node }).filter(({ entered }) => entered.length <= LIMITS.calls),
    );
  }
}

function stepsFrom(checker: ts.TypeChecker, step: Step): Step[] {
  const { node, path, entered } = step;
  const { parent } = node;
  const [key, ...rest] = path;
  if (ts.isArrayLiteralExpression(parent)) {
    return [{ node: parent, path: [ELEMENT, ...path], entered }];
  }
  const element = key === ELEMENT ? elementVariableOf(node) : undefined;
  if (element) {
    // A test in the loop may send this element another way.
    const loop = ts.isParameter(element) ? element.parent : parent;
    const isReached = (step: Step): boolean =>
      ![...conditionsAt(checker, step.node)].some(({ test }) => contains(loop, test));
    return intoVariable(checker, element, rest, entered).filter(isReached);
  }
  if (isAccess(parent)) {
    return parent.expression === node && key !== undefined && keyOf(parent) === key
      ? [{ node: parent, path: rest, entered }]
      : [];
  }
  if (ts.isVariableDeclaration(parent)) {
    return intoVariable(checker, parent, path, entered);
  }
  if (
    ts.isPropertyAssignment(parent) ||
    ts.isShorthandPropertyAssignment(parent) ||
    ts.isSpreadAssignment(parent)
  ) {
    const inner = pathInside(checker, parent, path);
    return inner ? [{ node: parent.parent, path: inner, entered }] : [];
  }
  const attribute = ts.isJsxExpression(parent) ? parent.parent : parent;
  if (ts.isJsxAttribute(attribute) || ts.isJsxSpreadAttribute(attribute)) {
    const inner = pathInside(checker, attribute, path);
    return inner ? intoComponent(checker, attribute.parent.parent, inner, entered) : [];
  }
  if (isCall(parent) && parent.expression !== node) {
    return intoCallee(checker, parent, step);
  }
  const call = entered.at(-1);
  const isResult = ts.isReturnStatement(parent) || (ts.isArrowFunction(parent) && parent.body === node);
  return isResult && call && isCall(call) && enclosingFunction(node) === bodyBehind(checker, call.expression)
    ? [{ node: call, path, entered: entered.slice(0, -1) }]
    : [];
}

/** The variable that takes each element of a list in turn. */
function elementVariableOf(list: ts.Expression): Variable | undefined {
  const { parent } = list;
  if (ts.isForOfStatement(parent) && ts.isVariableDeclarationList(parent.initializer)) {
    return parent.initializer.declarations[0];
  }
  const call = parent.parent;
  const visitsAll =
    isAccess(parent) &&
    isCall(call) &&
    call.expression === parent &&
    /^(?:map|flatMap|forEach)$/.test(keyOf(parent) ?? "");
  const [visitor] = (visitsAll && call.arguments) || [];
  return visitor && isInlineFunction(visitor) ? valueParameters(visitor)[0] : undefined;
}

/** Where the function is in the object or the props that `entry` is part of. `undefined` if a later entry replaces it. */
export function pathInside(
  checker: ts.TypeChecker,
  entry: ts.ObjectLiteralElement | ts.JsxAttributeLike,
  path: readonly string[],
): string[] | undefined {
  const nameOf = ({ name }: ts.ObjectLiteralElement | ts.JsxAttributeLike): string | undefined =>
    name?.getText().replace(/["']/g, "");
  const own = nameOf(entry);
  const inner = own === undefined ? [...path] : [own, ...path];
  const { properties } = entry.parent as ts.ObjectLiteralExpression | ts.JsxAttributes;
  const [key] = inner;
  const replaces = (other: ts.ObjectLiteralElementLike | ts.JsxAttributeLike): boolean =>
    ts.isSpreadAssignment(other) || ts.isJsxSpreadAttribute(other)
      ? ((checker.getTypeAtLocation(other.expression).getProperty(key ?? "")?.flags ??
          ts.SymbolFlags.Optional) &
          ts.SymbolFlags.Optional) ===
        0
      : nameOf(other) === key;
  return key === undefined || properties.some((other) => other.pos > entry.pos && replaces(other))
    ? undefined
    : inner;
}

function intoVariable(
  checker: ts.TypeChecker,
  variable: Variable,
  path: readonly string[],
  entered: Step["entered"],
): Step[] {
  const { name } = variable;
  if (ts.isIdentifier(name)) {
    const references = referencesTo(checker, variable);
    const isReplaced = (reference: ts.Identifier): boolean =>
      isWriteTarget(reference) ||
      (isAccess(reference.parent) && keyOf(reference.parent) === path[0] && isWriteTarget(reference.parent));
    return references.some(isReplaced) ? [] : references.map((node) => ({ node, path, entered }));
  }
  const [key, ...rest] = path;
  const elements = ts.isObjectBindingPattern(name) && key !== undefined ? name.elements : [];
  const named = elements.filter((element) => !element.dotDotDotToken && keyOf(element) === key);
  return named.length > 0
    ? named.flatMap((element) => intoVariable(checker, element, rest, entered))
    : elements.flatMap((element) =>
        element.dotDotDotToken ? intoVariable(checker, element, path, entered) : [],
      );
}

function intoCallee(
  checker: ts.TypeChecker,
  call: ts.CallExpression | ts.NewExpression,
  { node, path, entered }: Step,
): Step[] {
  const args = call.arguments ?? [];
  const position = args.findIndex((one) => one === node || ts.isSpreadElement(one));
  if (
    position === 0 &&
    WRAPPERS.some(({ name, gives }) => name === nameOfCall(call) && gives === "function")
  ) {
    return [{ node: call, path, entered }];
  }
  const owner = args[position] === node ? bodyBehind(checker, call.expression) : undefined;
  const parameter = owner && valueParameters(owner)[position];
  return parameter && !parameter.dotDotDotToken
    ? intoVariable(checker, parameter, path, [...entered, call])
    : [];
}

function intoComponent(
  checker: ts.TypeChecker,
  element: ts.JsxOpeningLikeElement,
  path: readonly string[],
  outer: Step["entered"],
): Step[] {
  const { tagName } = element;
  const isIntrinsic = ts.isJsxNamespacedName(tagName) || isIntrinsicTag(tagName);
  const component = isIntrinsic
    ? undefined
    : (writtenFunctionOf(checker, tagName)?.node ?? bodyBehind(checker, tagName));
  const entered = [...outer, element];
  if (component && ts.isClassLike(component)) {
    return identifiersNamed(component, "props").flatMap(({ parent }) =>
      ts.isPropertyAccessExpression(parent) && parent.expression.kind === ts.SyntaxKind.ThisKeyword
        ? { node: parent, path, entered }
        : [],
    );
  }
  const [props] = component ? valueParameters(component) : [];
  return props ? intoVariable(checker, props, path, entered) : [];
}
