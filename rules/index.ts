import type { Rule } from "../lib/eslint/create-rule";
import callbackArity from "./callback-arity";
import jsdocRestParam from "./jsdoc-rest-param";
import labeledRestTuple from "./labeled-rest-tuple";
import noExtraCallbackArgs from "./no-extra-callback-args";
import noMisalignedSpread from "./no-misaligned-spread";
import noUnsafeSpreadCast from "./no-unsafe-spread-cast";
import preferSpread from "./prefer-spread";
import validArraySpread from "./valid-array-spread";
import validCallbackLength from "./valid-callback-length";
import validUnionSpread from "./valid-union-spread";

export const rules: Readonly<Record<string, Rule>> = {
  "callback-arity": callbackArity,
  "jsdoc-rest-param": jsdocRestParam,
  "labeled-rest-tuple": labeledRestTuple,
  "no-extra-callback-args": noExtraCallbackArgs,
  "no-misaligned-spread": noMisalignedSpread,
  "no-unsafe-spread-cast": noUnsafeSpreadCast,
  "prefer-spread": preferSpread,
  "valid-array-spread": validArraySpread,
  "valid-callback-length": validCallbackLength,
  "valid-union-spread": validUnionSpread,
};
