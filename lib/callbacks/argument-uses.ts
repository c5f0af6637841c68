// What a function does with one argument, in the order in which it does it. Every witness about a callback reads this.
import ts from "typescript";
import { spend } from "../budget";
import type { LintedFile } from "../linted-file";
import { cached } from "../memo";
import { type Call, isCall, nameOfCall, positionOfArgument } from "../syntax/calls";
import { parameterAt, valueParameters } from "../syntax/functions";
import { argumentsReferences, identifiersNamed, isVariable } from "../syntax/names";
import { isPlainAssignment, isWriteTarget } from "../syntax/operands";
import { type Access, isAccess, keyOf, referencePath } from "../syntax/references";
import { enclosingFunction } from "../syntax/tree";
import { outermostWrapper } from "../syntax/wrappers";
import { isSameReference } from "../values/constants";
import { isProvedAt } from "../values/facts";
import { stepsForward, type Use } from "../values/forward";
import { bodyBehind } from "../values/functions";
import { search } from "../values/search";
import { indexOfKey, type Value } from "../values/value";

/** Each of these throws, or gives nonsense, for `undefined`. */
const HARMS = ["dereferenced", "called", "iterated", "destructured", "computed with"] as const;

/** One thing that a function does with its argument. */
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

/** The uses of the argument at a position, in the function and in the helpers that it hands it to. */
export function usesOfArgument(
  file: LintedFile,
  owner: ts.FunctionLikeDeclaration,
  position: number,
): readonly ArgumentUse[] {
  return inFunction(owner, position, searchUses(file));
}

/** The same for the value of an expression or a variable. */
export function usesOfValue(file: LintedFile, node: ts.Node): readonly ArgumentUse[] {
  return searchUses(file)({ node, path: [] });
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

/** A path leads from a rest parameter to the argument in it. */
type UsesOf = (value: Value) => readonly ArgumentUse[];

function searchUses(file: LintedFile): UsesOf {
  return search<Value, readonly ArgumentUse[]>(
    (value, usesOf) =>
      withoutRepeats(
        isVariable(value.node) ? inOrderOfMentions(file, value, usesOf) : inExpression(file, value, usesOf),
      ),
    ({ node }) => [{ kind: "passed on", node }],
  );
}

/** A helper that is called twice does nothing new the second time. */
function withoutRepeats(uses: readonly ArgumentUse[]): ArgumentUse[] {
  spend("checks", uses.length);
  const seen = new Map<ts.Node, Set<string>>();
  return uses.filter(({ node, kind }) => {
    const kinds = cached(seen, node, () => new Set());
    return !kinds.has(kind) && kinds.add(kind);
  });
}

function mayBeAbsentAt(node: ts.Node): ArgumentUse[] {
  return [
    { kind: "tested for absence", node },
    { kind: "passed on", node },
  ];
}

function inFunction(
  owner: ts.FunctionLikeDeclaration,
  position: number,
  usesOf: UsesOf,
): readonly ArgumentUse[] {
  const [counted] = ts.isArrowFunction(owner) ? [] : argumentsReferences(owner);
  const parameter = parameterAt(owner, position);
  if (counted ?? !parameter) {
    return counted ? mayBeAbsentAt(counted) : [];
  }
  const path = parameter.dotDotDotToken ? [String(position - valueParameters(owner).indexOf(parameter))] : [];
  const uses = usesOf({ node: parameter, path });
  return ts.isParameterPropertyDeclaration(parameter, owner)
    ? [...uses, { kind: "passed on", node: parameter }]
    : uses;
}

function inOrderOfMentions(file: LintedFile, variable: Value, usesOf: UsesOf): ArgumentUse[] {
  const home = enclosingFunction(variable.node);
  const inOrder = stepsForward(file, variable).map((step) => {
    const { node, path } = step;
    if (step.kind !== "flow") {
      return {
        uses: [{ kind: step.kind === "parts" ? "destructured" : "passed on", node } as const],
        place: node.end,
      };
    }
    if (ts.isBindingElement(node)) {
      return {
        uses: (node.dotDotDotToken ?? node.initializer) ? mayBeAbsentAt(node) : usesOf(step),
        place: node.pos,
      };
    }
    const isSkipped = path.length === 0 && isBehindComparison(file.checker, node as ts.Expression);
    const uses = isSkipped ? [] : usesOf(step).map((use) => ({ ...use, mention: node }));
    // An assignment takes effect after its right side. A closure may test at any time, and harms only once it is called.
    const place = isWriteTarget(node) ? outermostWrapper(node).parent.end : node.pos;
    const isDeferred = enclosingFunction(node) !== home && firstHarm(uses) !== undefined;
    return { uses, place: isDeferred ? place + (home?.end ?? 0) : place };
  });
  return inOrder.sort((a, b) => a.place - b.place).flatMap(({ uses }) => uses);
}

/** Whether the mention runs only if a comparison of the same variable came out true. */
function isBehindComparison(checker: ts.TypeChecker, mention: ts.Expression): boolean {
  return isProvedAt(
    checker,
    mention,
    ({ subject, operator, value, holds }) =>
      holds &&
      operator !== "is" &&
      typeof value === "object" &&
      subject.path.length === 0 &&
      isSameReference(checker, subject.node, mention),
  );
}

const TESTS = {
  truth: "tested for truth",
  absence: "tested for absence",
  type: "tested for its type",
  equality: "compared",
  order: "compared",
} as const;

function inExpression(file: LintedFile, value: Value, usesOf: UsesOf): ArgumentUse[] {
  return stepsForward(file, value).flatMap((step): readonly ArgumentUse[] => {
    if (step.kind !== "flow") {
      return value.path.length > 0 ? ofRest(file, step, usesOf) : ofArgument(file, step, usesOf);
    }
    const isStored = step.path.length > value.path.length || ts.isArrayLiteralExpression(step.node);
    return isStored || step.mayMiss ? [{ kind: "passed on", node: value.node }] : usesOf(step);
  });
}

/** What a use of the rest parameter does to one argument in it. */
function ofRest(file: LintedFile, { kind, node, path }: Use, usesOf: UsesOf): readonly ArgumentUse[] {
  const { parent } = node;
  if (ts.isSpreadElement(parent) && isCall(parent.parent)) {
    const offset = positionOfArgument(parent);
    return inCall(
      file,
      parent.parent,
      parent,
      offset === undefined ? undefined : offset + Number(path[0]),
      usesOf,
    );
  }
  if (!isAccess(parent)) {
    // Stored for later or handed to `apply`, the list is still on its way to one function.
    return [{ kind: ts.isForOfStatement(parent) ? "passed on" : "forwarded", node }];
  }
  if (kind === "member" && keyOf(parent) === "length") {
    return [{ kind: "tested for absence", node }];
  }
  return indexOfKey(keyOf(parent)) === undefined ? [{ kind: "passed on", node }] : [];
}

function ofArgument(file: LintedFile, { kind, node, asks }: Use, usesOf: UsesOf): readonly ArgumentUse[] {
  const { parent } = node;
  const use = (as: ArgumentUse["kind"]): ArgumentUse[] => [{ kind: as, node }];
  const operator = ts.isBinaryExpression(parent) ? parent.operatorToken.getText() : "";
  switch (kind) {
    case "member":
    case "call":
      return use(
        (parent as Access | ts.CallExpression).questionDotToken
          ? "probed"
          : kind === "call"
            ? "called"
            : "dereferenced",
      );
    case "argument":
      return isCall(parent) ? inCall(file, parent, node, positionOfArgument(node), usesOf) : use("passed on");
    case "test":
      return [...(operator === "in" ? use("dereferenced") : []), ...use(TESTS[asks ?? "truth"])];
    case "parts":
      return use(ts.isSpreadAssignment(parent) || ts.isJsxSpreadAttribute(parent) ? "passed on" : "iterated");
    case "write":
    case "operand":
      return inOperation(node);
    default:
      return ts.isBinaryExpression(parent) ? inOperation(node) : use("passed on");
  }
}

function inOperation(node: ts.Node): ArgumentUse[] {
  const { parent } = node;
  const use = (kind: ArgumentUse["kind"]): ArgumentUse[] => [{ kind, node }];
  if (!ts.isBinaryExpression(parent)) {
    const isUnary = ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent);
    if (isUnary && parent.operator === ts.SyntaxKind.TildeToken) {
      return use("passed on");
    }
    return isUnary || ts.isTemplateSpan(parent) ? computed(node, parent) : use("replaced");
  }
  const operator = parent.operatorToken.getText();
  const isLeft = parent.left === node;
  if (operator === "=") {
    // `x = x ?? 2` keeps a value that is there.
    const keepsValue = isLeft
      ? identifiersNamed(parent.right, node.getText()).length > 0
      : referencePath(parent.left) === node.getText();
    const isPattern = ts.isObjectLiteralExpression(parent.left) || ts.isArrayLiteralExpression(parent.left);
    return use(
      keepsValue ? "tested for absence" : isLeft ? "replaced" : isPattern ? "destructured" : "passed on",
    );
  }
  if (isPlainAssignment(parent)) {
    return use(isLeft ? "tested for absence" : "passed on");
  }
  if (operator === "instanceof" || operator === "in") {
    return use(operator === "in" ? "tested for its type" : "called");
  }
  // `undefined` is 0 in a bitwise operation.
  return /^(?:[|&^]|<<|>>>?)=?$/.test(operator)
    ? [...use("tested for truth"), ...use("passed on")]
    : computed(node, parent);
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

const COMPUTING = /^(?:Math\.\w+|BigInt|parseInt|parseFloat)$/;

const TESTING = /^(?:is|assert|invariant|ensure|validate|check)(?:[A-Z]|$)/;

const ITERATING = /^(?:Object\.(?:keys|values|entries)|Array\.from|Promise\.(?:all|race|any|allSettled))$/;

function inCall(
  file: LintedFile,
  call: Call,
  node: ts.Node,
  position: number | undefined,
  usesOf: UsesOf,
): readonly ArgumentUse[] {
  const { checker } = file;
  const use = (kind: ArgumentUse["kind"]): ArgumentUse[] => [{ kind, node }];
  const path = referencePath(call.expression) ?? "";
  if (
    !ts.isSpreadElement(node) &&
    (COMPUTING.test(path) || ITERATING.test(path)) &&
    (position === 0 || path.startsWith("Math."))
  ) {
    return COMPUTING.test(path) ? computed(node, call) : use("iterated");
  }
  const helper = position === undefined ? undefined : bodyBehind(file, call.expression);
  if (helper && position !== undefined) {
    const uses = inFunction(helper, position, usesOf);
    // A default keeps an absent value from the helper's body.
    const hasDefault = parameterAt(helper, position)?.initializer !== undefined;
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
