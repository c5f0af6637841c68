import { AST_NODE_TYPES, type TSESLint, type TSESTree } from "@typescript-eslint/utils";
import ts from "typescript";
import { slotOf } from "../syntax/slots";
import type { LintPass } from "./create-rule";

const {
  Identifier,
  MemberExpression,
  CallExpression,
  ArrowFunctionExpression,
  FunctionExpression,
  ClassExpression,
} = AST_NODE_TYPES;

/** Calls `visit` with each expression that could be a function on its way into an argument, property or the like. */
export function onFunctionValues<Id extends string>(
  { nodeOf }: LintPass<Id>,
  visit: (node: ts.Expression) => void,
): TSESLint.RuleListener {
  const offer = (node: TSESTree.Node | null | undefined): void => {
    if (!node) {
      return;
    }
    switch (node.type) {
      case AST_NODE_TYPES.ConditionalExpression:
        offer(node.consequent);
        offer(node.alternate);
        return;
      case AST_NODE_TYPES.LogicalExpression:
        offer(node.left);
        offer(node.right);
        return;
      case AST_NODE_TYPES.SequenceExpression:
        offer(node.expressions.at(-1));
        return;
      case AST_NODE_TYPES.ChainExpression:
      case AST_NODE_TYPES.TSNonNullExpression:
        offer(node.expression);
        return;
      case Identifier:
      case MemberExpression:
      case CallExpression:
      case ArrowFunctionExpression:
      case FunctionExpression:
      case ClassExpression:
      case AST_NODE_TYPES.TSInstantiationExpression: {
        const expression = nodeOf(node);
        if (ts.isExpression(expression) && slotOf(expression)) {
          visit(expression);
        }
        return;
      }
      default:
    }
  };
  const offerArguments = (node: TSESTree.CallExpression | TSESTree.NewExpression): void => {
    node.arguments.forEach(offer);
  };
  const offerOperand = (node: { expression: TSESTree.Node }): void => {
    offer(node.expression);
  };
  const offerRight = (node: { right: TSESTree.Node }): void => {
    offer(node.right);
  };
  const offerArgument = (node: { argument: TSESTree.Node | null }): void => {
    offer(node.argument);
  };
  const offerValue = (node: { value: TSESTree.Node | null }): void => {
    offer(node.value);
  };
  return {
    CallExpression: offerArguments,
    NewExpression: offerArguments,
    AssignmentExpression: offerRight,
    AssignmentPattern: offerRight,
    ReturnStatement: offerArgument,
    YieldExpression: offerArgument,
    JSXExpressionContainer: offerOperand,
    TSAsExpression: offerOperand,
    TSTypeAssertion: offerOperand,
    TSSatisfiesExpression: offerOperand,
    VariableDeclarator: ({ init }) => {
      offer(init);
    },
    ExportDefaultDeclaration: ({ declaration }) => {
      offer(declaration);
    },
    ArrayExpression: ({ elements }) => {
      elements.forEach(offer);
    },
    TaggedTemplateExpression: ({ quasi }) => {
      quasi.expressions.forEach(offer);
    },
    ArrowFunctionExpression: ({ body }) => {
      offer(body);
    },
    PropertyDefinition: offerValue,
    AccessorProperty: offerValue,
    ObjectExpression: ({ properties }) => {
      for (const property of properties) {
        if (property.type === AST_NODE_TYPES.Property) {
          offer(property.value);
        }
      }
    },
  };
}
