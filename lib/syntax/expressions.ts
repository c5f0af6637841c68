import ts from "typescript";

export type Call = ts.CallExpression | ts.NewExpression;

export function isCall(node: ts.Node): node is Call {
  return ts.isCallExpression(node) || ts.isNewExpression(node);
}

export type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression;

export function isAccess(node: ts.Node): node is Access {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

export function isInlineFunction(node: ts.Node): node is ts.ArrowFunction | ts.FunctionExpression {
  return ts.isArrowFunction(node) || ts.isFunctionExpression(node);
}

export function isInJavaScript(node: ts.Node): boolean {
  return (node.flags & ts.NodeFlags.JavaScriptFile) !== 0;
}

/** The type that `node` asserts, if it is `x as T`, `<T>x` or a JSDoc cast. `as const` asserts nothing. */
export function assertedType(node: ts.Node): ts.TypeNode | undefined {
  let type: ts.TypeNode | undefined;
  if (ts.isAssertionExpression(node)) {
    type = node.type;
  } else if (ts.isParenthesizedExpression(node) && isInJavaScript(node)) {
    type = typeIfOwn(node, ts.getJSDocTypeTag(node));
  }
  return type && !ts.isConstTypeReference(type) ? type : undefined;
}

/** The tag's type, if it is written on these parentheses. A lookup also finds the tag of a declaration that they initialize. */
export function typeIfOwn(
  node: ts.ParenthesizedExpression,
  tag: ts.JSDocTypeTag | ts.JSDocSatisfiesTag | undefined,
): ts.TypeNode | undefined {
  return tag?.parent.parent === node ? tag.typeExpression.type : undefined;
}

type Wrapper =
  ts.ParenthesizedExpression | ts.NonNullExpression | ts.SatisfiesExpression | ts.AssertionExpression;

/** Whether the node leaves the value of its operand as it is. */
export function isWrapper(node: ts.Node): node is Wrapper {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isAssertionExpression(node)
  );
}

/** Skips plain parentheses. Those of a JSDoc cast stay. */
export function skipParentheses(node: ts.Expression): ts.Expression {
  return ts.isParenthesizedExpression(node) && !assertedType(node) ? skipParentheses(node.expression) : node;
}

/** The expression that runs: what is left without parentheses, casts, `!` and `satisfies`. */
export function unwrap(node: ts.Expression): ts.Expression {
  return isWrapper(node) ? unwrap(node.expression) : node;
}

/** The reverse of `unwrap`. */
export function outermostWrapper(node: ts.Node): ts.Node {
  return isWrapper(node.parent) && node.parent.expression === node ? outermostWrapper(node.parent) : node;
}

/** The casts around an expression, outermost first, and the operand beneath the last of them. */
export function peelCasts(node: ts.Expression): { casts: ts.TypeNode[]; beneath: ts.Expression } {
  const casts: ts.TypeNode[] = [];
  let beneath = node;
  for (let layer = node; isWrapper(layer); layer = layer.expression) {
    const type = assertedType(layer);
    if (!type) {
      continue;
    }
    casts.push(type);
    beneath = layer.expression;
  }
  return { casts, beneath };
}

/** A key that is equal for equal paths such as `a.b[0]`, or `undefined` for any other expression. */
export function referencePath(expression: ts.Expression): string | undefined {
  const node = unwrap(expression);
  if (ts.isIdentifier(node)) {
    return node.text;
  }
  if (node.kind === ts.SyntaxKind.ThisKeyword || node.kind === ts.SyntaxKind.SuperKeyword) {
    return "this";
  }
  if (!isAccess(node)) {
    return undefined;
  }
  const object = referencePath(node.expression);
  if (object === undefined) {
    return undefined;
  }
  if (ts.isPropertyAccessExpression(node)) {
    return `${object}.${node.name.text}`;
  }
  const key = node.argumentExpression;
  const keyPath = ts.isLiteralExpression(key) ? JSON.stringify(key.text) : referencePath(key);
  return keyPath === undefined ? undefined : `${object}[${keyPath}]`;
}

/** Whether reading the expression a second time has no effect and gives the same value. */
export function isRepeatable(checker: ts.TypeChecker, expression: ts.Expression): boolean {
  if (referencePath(expression) === undefined) {
    return false;
  }
  for (let node = unwrap(expression); isAccess(node); node = unwrap(node.expression)) {
    const name = ts.isPropertyAccessExpression(node) ? node.name : node.argumentExpression;
    if ((checker.getSymbolAtLocation(name)?.flags ?? 0) & ts.SymbolFlags.GetAccessor) {
      return false;
    }
  }
  return true;
}

/** The value of an expression whose type is one integer. */
export function integerOf(checker: ts.TypeChecker, expression: ts.Expression): number | undefined {
  const type = declaredTypeOf(checker, expression);
  return type.isNumberLiteral() && Number.isInteger(type.value) ? type.value : undefined;
}

/** The type without casts and without narrowing, which a closure may have undone. */
export function declaredTypeOf(checker: ts.TypeChecker, expression: ts.Expression): ts.Type {
  const node = unwrap(expression);
  const symbol = checker.getSymbolAtLocation(
    ts.isElementAccessExpression(node) && ts.isLiteralExpression(node.argumentExpression)
      ? node.argumentExpression
      : node,
  );
  return symbol ? checker.getTypeOfSymbol(symbol) : checker.getTypeAtLocation(node);
}

/** The `a` of `a.b[c].d`. */
export function rootOf(expression: ts.Expression): ts.Expression {
  const node = unwrap(expression);
  return isAccess(node) ? rootOf(node.expression) : node;
}

/** Whether nothing reads the value of the expression. */
export function isResultUnused(expression: ts.Node): boolean {
  const node = outermostWrapper(expression);
  const { parent } = node;
  if (ts.isExpressionStatement(parent) || ts.isVoidExpression(parent)) {
    return true;
  }
  if (ts.isAwaitExpression(parent)) {
    return isResultUnused(parent);
  }
  if (ts.isConditionalExpression(parent)) {
    return parent.condition !== node && isResultUnused(parent);
  }
  if (!ts.isBinaryExpression(parent)) {
    return false;
  }
  if (parent.operatorToken.kind === ts.SyntaxKind.CommaToken) {
    return parent.left === node || isResultUnused(parent);
  }
  return isShortCircuit(parent) && parent.right === node && isResultUnused(parent);
}

/** `&&`, `||` or `??`. */
export function isShortCircuit(node: ts.BinaryExpression): boolean {
  const { kind } = node.operatorToken;
  return (
    kind === ts.SyntaxKind.AmpersandAmpersandToken ||
    kind === ts.SyntaxKind.BarBarToken ||
    kind === ts.SyntaxKind.QuestionQuestionToken
  );
}

/** For `f.bind(x, ...)`, the `f`. */
export function boundFunctionOf(node: ts.Node): ts.Expression | undefined {
  const callee = ts.isCallExpression(node) ? node.expression : undefined;
  return callee && ts.isPropertyAccessExpression(callee) && callee.name.text === "bind"
    ? callee.expression
    : undefined;
}

/** The largest expression that may evaluate to the value of `node`: past wrappers, and out of the branch of a condition. */
export function outermostCarrier(expression: ts.Node): ts.Node {
  const node = outermostWrapper(expression);
  const { parent } = node;
  const isBranch = ts.isConditionalExpression(parent)
    ? parent.condition !== node
    : ts.isBinaryExpression(parent) &&
      (parent.right === node
        ? isShortCircuit(parent) || parent.operatorToken.kind === ts.SyntaxKind.CommaToken
        : isShortCircuit(parent) && parent.operatorToken.kind !== ts.SyntaxKind.AmpersandAmpersandToken);
  return isBranch ? outermostCarrier(parent) : node;
}

/** Whether only the truth, the `typeof` or the identity of the value is of use. */
export function isOnlyTested(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) {
    const operator = parent.operatorToken.getText();
    return /^[!=]==?$/.test(operator) || (parent.left === node && /^(?:&&|instanceof)$/.test(operator));
  }
  if (ts.isConditionalExpression(parent) || ts.isForStatement(parent)) {
    return parent.condition === node;
  }
  return (
    ts.isTypeOfExpression(parent) ||
    ts.isIfStatement(parent) ||
    ts.isWhileStatement(parent) ||
    ts.isDoStatement(parent) ||
    ts.isSwitchStatement(parent) ||
    (ts.isPrefixUnaryExpression(parent) && parent.operator === ts.SyntaxKind.ExclamationToken)
  );
}

/** Whether the expression is assigned to, incremented or deleted, also inside a pattern or a cast. */
export function isWriteTarget(target: ts.Node): boolean {
  const node = outermostWrapper(target);
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) {
    const { kind } = parent.operatorToken;
    return (
      parent.left === node && kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment
    );
  }
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent)) {
    return (
      parent.operator === ts.SyntaxKind.PlusPlusToken || parent.operator === ts.SyntaxKind.MinusMinusToken
    );
  }
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent)) {
    return parent.initializer === node;
  }
  if (ts.isArrayLiteralExpression(parent) || ts.isSpreadElement(parent)) {
    return isWriteTarget(parent);
  }
  if (ts.isObjectLiteralElement(parent) && ts.isObjectLiteralExpression(parent.parent)) {
    return isWriteTarget(parent.parent);
  }
  return ts.isDeleteExpression(parent);
}

/** The key that an access or a part of a pattern reads, if it is written out. */
export function keyOf(node: Access | ts.BindingElement): string | undefined {
  if (ts.isElementAccessExpression(node)) {
    return ts.isLiteralExpression(node.argumentExpression) ? node.argumentExpression.text : undefined;
  }
  if (ts.isBindingElement(node) && ts.isArrayBindingPattern(node.parent)) {
    return String(node.parent.elements.indexOf(node));
  }
  const name = (ts.isBindingElement(node) && node.propertyName) || node.name;
  return ts.isMemberName(name) || ts.isLiteralExpression(name) ? name.text : undefined;
}

/** For `a.b[c]`: itself, `a.b`, `a` and `c`. */
export function partsOfPath(expression: ts.Expression): ts.Expression[] {
  const node = unwrap(expression);
  const key = ts.isElementAccessExpression(node) ? partsOfPath(node.argumentExpression) : [];
  return isAccess(node) ? [node, ...partsOfPath(node.expression), ...key] : [node];
}

/** The expression as it can follow `typeof` in a type. */
export function entityNameOf(expression: ts.Expression): string | undefined {
  const node = skipParentheses(expression);
  if (ts.isIdentifier(node)) {
    return node.text;
  }
  if (node.kind === ts.SyntaxKind.ThisKeyword) {
    return "this";
  }
  if (ts.isNonNullExpression(node)) {
    return entityNameOf(node.expression);
  }
  if (!ts.isPropertyAccessExpression(node) || !ts.isIdentifier(node.name)) {
    return undefined;
  }
  const object = entityNameOf(node.expression);
  return object === undefined ? undefined : `${object}.${node.name.text}`;
}

/** The `f` of `f()` and of `a.f()`. Empty for any other callee. */
export function nameOfCall({ expression }: { readonly expression: ts.Expression }): string {
  const name = ts.isPropertyAccessExpression(expression) ? expression.name : expression;
  return ts.isMemberName(name) ? name.text : "";
}

/** `div`, and not `Button` or `ui.button`. */
export function isIntrinsicTag(tagName: ts.JsxTagNameExpression): boolean {
  return ts.isIdentifier(tagName) && /^[a-z]/.test(tagName.text);
}
