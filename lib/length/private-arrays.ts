import ts from "typescript";
import { memoizeWithin } from "../memo";
import type { LintedFile } from "../proof/linted-file";
import { isVariable, mayBeUnset, referencesTo } from "../syntax/names";
import { makesNewArray } from "./origins";
import { type Use, usesOfVariable } from "./uses";

/** The uses of a variable that holds a new array and never lets it out, so that every change is among them. */
export const privateUsesOf = memoizeWithin(
  (file: LintedFile, variable: ts.Declaration): readonly Use[] | undefined => {
    const startsPrivate = ts.isVariableDeclaration(variable)
      ? variable.initializer !== undefined && makesNewArray(file, variable.initializer)
      : (ts.isParameter(variable) || ts.isBindingElement(variable)) && variable.dotDotDotToken !== undefined;
    if (!startsPrivate || !isVariable(variable) || !ts.isIdentifier(variable.name)) {
      return undefined;
    }
    const uses = usesOfVariable(file, variable);
    const isSet = !referencesTo(file.checker, variable).some((reference) => mayBeUnset(variable, reference));
    return isSet && !uses.some(({ kind }) => kind === "escape") ? uses : undefined;
  },
);
