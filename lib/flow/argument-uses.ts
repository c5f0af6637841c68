// What a function does with one argument, in the order in which it does it. Every witness about a callback reads this.
import ts from "typescript";
import { type Condition, conditionsAt } from "../syntax/conditions";
import {
  isAccess,
  isCall,
  isOnlyTested,
  isShortCircuit,
  isWriteTarget,
  keyOf,
  nameOfCall,
  outermostWrapper,
  referencePath,
  unwrap,
} from "../syntax/expressions";
import { argumentsReferences, identifiersNamed, referencesTo, type Variable } from "../syntax/names";
import { enclosingFunction, valueParameters } from "../syntax/tree";
import { bodyBehind } from "./written-function";

/** Each of these throws, or gives nonsense, for `undefined`. */
const HARMS = ["dereferenced", "called", "iterated", "destructured", "computed with"] as const;

export interface ArgumentUse {
  readonly kind:
    | (typeof HARMS)[number]
    /** `x?.name`, which tests it and then reads from it. */
    | "probed"
    | "tested for truth"
    | "tested for absence"
    | "tested for its type"
    /** `x === "a"` and `x > 0`, which are false for an absent or a stray value. */
    | "compared"
    | "replaced"
    /** Stored, returned, or handed to code that is out of sight. */
    | "passed on"
    /** `task(...args)`, where nothing is known of `task`. */
    | "forwarded";
  readonly node: ts.Node;
  /** The mention of the parameter that leads to it, also where `node` is in a helper. */
  readonly mention?: ts.Node;
}

const MOST_CALLS = 3;

/** The uses of the argument at a position, in the function and in the helpers that it hands it to. */
export function usesOfArgument(
  checker: ts.TypeChecker,
  owner: ts.FunctionLikeDeclaration,
  position: number,
  depth = 0,
): ArgumentUse[] {
  const parameters = valueParameters(owner);
  const index = Math.min(position, parameters.length - 1);
  const parameter = parameters[index];
  const [counted] = ts.isArrowFunction(owner) ? [] : argumentsReferences(owner);
  if (counted) {
    return [
      { kind: "tested for absence", node: counted },
      { kind: "passed on", node: counted },
    ];
  }
  if (parameter?.dotDotDotToken) {
    return usesOfRest(checker, parameter, position - index, depth);
  }
  if (!parameter || index < position) {
    return [];
  }
  const isStored = ts.isParameterPropertyDeclaration(parameter, owner);
  return [
    ...usesOfVariable(checker, parameter, depth),
    ...(isStored ? [{ kind: "passed on", node: parameter } as const] : []),
  ];
}

/** The first use that an absent value does not survive, unless it is tested or replaced before. */
export function firstHarm(uses: readonly ArgumentUse[]): ArgumentUse | undefined {
  const first = uses.find(({ kind }) => kind !== "passed on" && kind !== "forwarded" && kind !== "compared");
  return first && HARMS.some((harm) => harm === first.kind) && !isCaught(first.node) ? first : undefined;
}

function isCaught(node: ts.Node): boolean {
  const isInTry = (part: ts.Node): boolean | "quit" =>
    ts.isFunctionLike(part) || ts.isSourceFile(part)
      ? "quit"
      : ts.isTryStatement(part.parent) &&
        part.parent.tryBlock === part &&
        part.parent.catchClause !== undefined;
  return ts.findAncestor(node, isInTry) !== undefined;
}

export function usesOfVariable(checker: ts.TypeChecker, variable: Variable, depth = 0): ArgumentUse[] {
  if (!ts.isIdentifier(variable.name)) {
    return [{ kind: "destructured", node: variable.name }];
  }
  const home = enclosingFunction(variable);
  const inOrder = referencesTo(checker, variable)
    .filter((reference) => !isBehindComparison(checker, reference))
    .flatMap((reference) => {
      const uses = usesOfValue(checker, reference, depth).map((use) => ({ ...use, mention: reference }));
      // An assignment takes effect after its right side. A closure may test at any time, and harms only once it is called.
      const place = isWriteTarget(reference) ? outermostWrapper(reference).parent.end : reference.pos;
      const isDeferred = enclosingFunction(reference) !== home && firstHarm(uses) !== undefined;
      return { uses, place: isDeferred ? place + (home?.end ?? 0) : place };
    });
  return inOrder.sort((a, b) => a.place - b.place).flatMap(({ uses }) => uses);
}

/** Whether the mention runs only if a comparison of the same variable came out true. */
function isBehindComparison(checker: ts.TypeChecker, mention: ts.Identifier): boolean {
  const isSame = (node: ts.Expression): boolean => referencePath(node) === mention.text;
  const needsMatch = ({ test, outcome }: Condition): boolean => {
    const node = unwrap(test);
    if (typeof outcome !== "boolean") {
      return isSame(node);
    }
    if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken) {
      return needsMatch({ test: node.operand, outcome: !outcome });
    }
    const operator = ts.isBinaryExpression(node) ? node.operatorToken.getText() : "";
    const sides = ts.isBinaryExpression(node) ? [node.left, node.right] : [];
    if (operator === "&&" || operator === "||") {
      const matches = sides.map((side) => needsMatch({ test: side, outcome }));
      return (operator === "&&") === outcome ? matches.includes(true) : !matches.includes(false);
    }
    const isWithValue = sides.some(isSame) && !sides.some((side) => NOTHING.test(side.getText()));
    return isWithValue && (outcome ? /^(?:===?|[<>]=?)$/ : /^!==?$/).test(operator);
  };
  return [...conditionsAt(checker, mention)].some(needsMatch);
}

const NOTHING = /^(?:undefined|null|void 0)$/;

function usesOfRest(
  checker: ts.TypeChecker,
  rest: ts.ParameterDeclaration,
  index: number,
  depth: number,
): ArgumentUse[] {
  const inPattern = (pattern: ts.BindingName): ArgumentUse[] => {
    const elements = ts.isArrayBindingPattern(pattern) ? pattern.elements : [];
    const element = elements[index] ?? elements.find((one) => ts.isBindingElement(one) && one.dotDotDotToken);
    if (!element || !ts.isBindingElement(element)) {
      return [];
    }
    return (element.dotDotDotToken ?? element.initializer)
      ? [
          { kind: "tested for absence", node: element },
          { kind: "passed on", node: element },
        ]
      : usesOfVariable(checker, element, depth);
  };
  if (!ts.isIdentifier(rest.name)) {
    return inPattern(rest.name);
  }
  return referencesTo(checker, rest).flatMap((reference): ArgumentUse[] => {
    const node = outermostWrapper(reference);
    const { parent } = node;
    const key = isAccess(parent) ? keyOf(parent) : undefined;
    if (key !== undefined && /^\d+$/.test(key)) {
      return key === String(index) ? usesOfValue(checker, parent, depth) : [];
    }
    if (ts.isVariableDeclaration(parent) && ts.isArrayBindingPattern(parent.name)) {
      return inPattern(parent.name);
    }
    if (ts.isSpreadElement(parent) && isCall(parent.parent)) {
      const position = (parent.parent.arguments?.indexOf(parent) ?? 0) + index;
      return usesInCall(checker, parent.parent, parent, position, depth);
    }
    // Stored for later or handed to `apply`, the list is still on its way to one function.
    const isWhole = !isAccess(parent) && !ts.isForOfStatement(parent) && !ts.isSpreadElement(parent);
    return [{ kind: key === "length" ? "tested for absence" : isWhole ? "forwarded" : "passed on", node }];
  });
}

/** What becomes of the value of one expression. */
export function usesOfValue(checker: ts.TypeChecker, mention: ts.Node, depth = 0): ArgumentUse[] {
  const node = outermostWrapper(mention);
  const { parent } = node;
  const use = (kind: ArgumentUse["kind"]): ArgumentUse[] => [{ kind, node }];
  if (
    ts.isTypeQueryNode(parent) ||
    ts.isQualifiedName(parent) ||
    ts.isVoidExpression(parent) ||
    ts.isExpressionStatement(parent)
  ) {
    return [];
  }
  if ((isAccess(parent) || isCall(parent)) && parent.expression === node) {
    const harm = isAccess(parent) ? "dereferenced" : "called";
    return use(ts.isOptionalChain(parent) && parent.questionDotToken ? "probed" : harm);
  }
  if (isCall(parent)) {
    return usesInCall(checker, parent, node, parent.arguments?.findIndex((one) => one === node) ?? 0, depth);
  }
  if (ts.isBinaryExpression(parent)) {
    return usesOfOperand(checker, parent, node, depth);
  }
  if (ts.isConditionalExpression(parent) && parent.condition !== node) {
    return usesOfValue(checker, parent, depth);
  }
  if (isOnlyTested(node)) {
    if (!ts.isTypeOfExpression(parent)) {
      return use(ts.isSwitchStatement(parent) ? "compared" : "tested for truth");
    }
    return use(
      /["']undefined["']/.test(parent.parent.getText()) ? "tested for absence" : "tested for its type",
    );
  }
  if (isWriteTarget(node)) {
    return use(
      ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent)
        ? "computed with"
        : "replaced",
    );
  }
  if (ts.isVariableDeclaration(parent)) {
    return depth < MOST_CALLS ? usesOfVariable(checker, parent, depth + 1) : use("passed on");
  }
  if (
    ts.isSpreadElement(parent) ||
    ts.isForOfStatement(parent) ||
    (ts.isYieldExpression(parent) && parent.asteriskToken)
  ) {
    return use("iterated");
  }
  const isNumeric = ts.isPrefixUnaryExpression(parent) && parent.operator !== ts.SyntaxKind.TildeToken;
  const isInText = ts.isTemplateSpan(parent) && !ts.isTaggedTemplateExpression(parent.parent.parent);
  return isNumeric || isInText ? computed(node, parent) : use("passed on");
}

/** `+x || 0` makes up for the `NaN`. */
function computed(node: ts.Node, result: ts.Node): ArgumentUse[] {
  const whole = outermostWrapper(result);
  const { parent } = whole;
  const hasFallback =
    ts.isBinaryExpression(parent) &&
    parent.left === whole &&
    parent.operatorToken.kind === ts.SyntaxKind.BarBarToken;
  return [
    ...(hasFallback ? [{ kind: "tested for truth", node } as const] : []),
    { kind: "computed with", node },
  ];
}

function usesOfOperand(
  checker: ts.TypeChecker,
  binary: ts.BinaryExpression,
  node: ts.Node,
  depth: number,
): ArgumentUse[] {
  const use = (kind: ArgumentUse["kind"]): ArgumentUse[] => [{ kind, node }];
  const operator = binary.operatorToken.getText();
  const isLeft = binary.left === node;
  if (isShortCircuit(binary) || operator === ",") {
    const test =
      isLeft && operator !== "," ? use(operator === "??" ? "tested for absence" : "tested for truth") : [];
    return [
      ...test,
      ...(isLeft && (operator === "&&" || operator === ",") ? [] : usesOfValue(checker, binary, depth)),
    ];
  }
  if (/^[!=]==?$/.test(operator)) {
    const other = isLeft ? binary.right : binary.left;
    return use(NOTHING.test(other.getText()) ? "tested for absence" : "compared");
  }
  if (/^(?:\?\?|\|\||&&)=$/.test(operator)) {
    return use(isLeft ? "tested for absence" : "passed on");
  }
  if (operator === "=") {
    const isPattern = ts.isObjectLiteralExpression(binary.left) || ts.isArrayLiteralExpression(binary.left);
    // `x = x ?? 2` keeps a value that is there.
    const keepsValue = isLeft && identifiersNamed(binary.right, node.getText()).length > 0;
    const isKept = !isLeft && referencePath(binary.left) === node.getText();
    return keepsValue || isKept
      ? use("tested for absence")
      : use(isLeft ? "replaced" : isPattern ? "destructured" : "passed on");
  }
  if (operator === "instanceof" || operator === "in") {
    return operator === "in" && !isLeft
      ? [...use("dereferenced"), ...use("tested for its type")]
      : use(isLeft ? "tested for its type" : "called");
  }
  if (/^[<>]=?$/.test(operator)) {
    return use("compared");
  }
  // `undefined` is 0 in a bitwise operation.
  return /^(?:[|&^]|<<|>>>?)=?$/.test(operator)
    ? [...use("tested for truth"), ...use("passed on")]
    : computed(node, binary);
}

const COMPUTING = /^(?:Math\.\w+|BigInt|parseInt|parseFloat)$/;
const TESTING = /^(?:is|assert|invariant|ensure|validate|check)(?:[A-Z]|$)/;
const ITERATING = /^(?:Object\.(?:keys|values|entries)|Array\.from|Promise\.(?:all|race|any|allSettled))$/;

function usesInCall(
  checker: ts.TypeChecker,
  call: ts.CallExpression | ts.NewExpression,
  node: ts.Node,
  position: number,
  depth: number,
): ArgumentUse[] {
  const use = (kind: ArgumentUse["kind"]): ArgumentUse[] => [{ kind, node }];
  const path = referencePath(call.expression) ?? "";
  if (
    !ts.isSpreadElement(node) &&
    (COMPUTING.test(path) || ITERATING.test(path)) &&
    (position === 0 || path.startsWith("Math."))
  ) {
    return COMPUTING.test(path) ? computed(node, call) : use("iterated");
  }
  const isPlaced =
    call.arguments?.findIndex((one) => one === node || ts.isSpreadElement(one)) ===
    call.arguments?.findIndex((one) => one === node);
  const helper = depth < MOST_CALLS && isPlaced ? bodyBehind(checker, call.expression) : undefined;
  if (helper) {
    const uses = usesOfArgument(checker, helper, position, depth + 1);
    // A default keeps an absent value from the helper's body.
    const hasDefault = valueParameters(helper)[position]?.initializer !== undefined;
    return hasDefault && uses.length > 0 ? [...use("tested for absence"), ...uses] : uses;
  }
  const signatures = checker
    .getNonNullableType(checker.getTypeAtLocation(call.expression))
    .getCallSignatures();
  if (ts.isSpreadElement(node)) {
    const isKnown = signatures.some(
      ({ declaration }) =>
        declaration &&
        (ts.isMethodSignature(declaration) || ts.isFunctionDeclaration(declaration)) &&
        declaration.parameters.at(-1)?.dotDotDotToken,
    );
    return use(isKnown ? "passed on" : "forwarded");
  }
  if (path === "Boolean") {
    return use("tested for truth");
  }
  const isTest =
    signatures.some((signature) => checker.getTypePredicateOfSignature(signature)) ||
    TESTING.test(nameOfCall(call)) ||
    path.startsWith("assert.");
  return use(isTest ? "tested for its type" : "passed on");
}
