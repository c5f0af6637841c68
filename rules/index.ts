import noMisalignedSpread from "./no-misaligned-spread";
import noUnsafeSpreadCast from "./no-unsafe-spread-cast";
import preferSpread from "./prefer-spread";
import validArraySpread from "./valid-array-spread";
import validUnionSpread from "./valid-union-spread";

export const rules = {
  "no-misaligned-spread": noMisalignedSpread,
  "no-unsafe-spread-cast": noUnsafeSpreadCast,
  "prefer-spread": preferSpread,
  "valid-array-spread": validArraySpread,
  "valid-union-spread": validUnionSpread,
};
