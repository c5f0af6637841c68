import type { Finding } from "../finding";

export const JSDOC_MESSAGES = {
  dotsBeforeList:
    "With the dots, TypeScript derives {{derived}} for {{name}}: each argument would be a whole list.",
  bracketedElement:
    "TypeScript derives {{derived}} for {{name}}: the brackets make each argument a tuple of one element.",
  notAList:
    "TypeScript derives {{derived}} for {{name}}, but a rest parameter's type is that of all its arguments together.",
  markedOptional:
    "TypeScript derives {{derived}} for {{name}}. A rest parameter cannot be optional or null: it is empty instead.",
  detachedName: "The tag does not name {{name}} in a way that TypeScript reads, so it derives {{derived}}.",
  dotsNotRead: "TypeScript 6 does not read the dots as an array here, and derives {{derived}} for {{name}}.",
  numberedTags: "Numbered tags do not describe positions: TypeScript derives {{derived}} for {{name}}.",
  dotsOnPlainParameter:
    "{{name}} is not a rest parameter. TypeScript 6 derives {{derived}} for it, and 7 an array.",
  inventedRest:
    "TypeScript 6 derives a rest parameter of type {{derived}} from this tag, because the function reads `arguments`. TypeScript 7 does not.",
  callbackList:
    "In `@callback`, TypeScript 6 derives {{derived}} for {{name}}, and 7 takes the type after the dots as the whole list.",
  callbackElement:
    "In `@callback`, TypeScript 6 derives {{derived}} for {{name}}, but 7 takes the type after the dots as the whole list, and rejects it.",
  overloadElement:
    "In `@overload`, the type after the dots is the whole list, so TypeScript derives {{derived}} for {{name}} and no call matches.",
  closureRest:
    "TypeScript 6 derives a rest parameter of type {{derived}} here, but 7 does not read `function(...)` types.",
  writeAs: "Write {{spelling}}.",
  correctAnyway: "Correct the tag. This brings errors to light in a file that uses the function.",
  makeRest: "Make {{name}} a rest parameter.",
  useTypedef: "Declare the signature with `@typedef`, which both versions read alike.",
};

export type JsDocId = keyof typeof JSDOC_MESSAGES;
export type TagFinding = Finding<JsDocId> | undefined;
