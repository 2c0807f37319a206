// Which types hold numerals or days, which a locale decides how to read.
import { childrenOf, isScalar, type Description } from "./description.js";
import { remembered } from "./remembered.js";
import { SCALARS } from "./scalars.js";

export function isNumeric(description: Description): boolean {
  return isScalar(description) && SCALARS[description.kind].isNumeric === true;
}

/** Whether a locale decides how the type's own text is read as a number. */
export function readsNumerals(description: Description): boolean {
  if (description.kind !== "choice") return isNumeric(description);
  return description.options.some(({ value }) => typeof value === "number" || typeof value === "bigint");
}

export function readsDay(type: Description): boolean {
  return isScalar(type) && SCALARS[(type.text?.base ?? type).kind].readsDay === true;
}

export const canHoldNumbers = remembered(
  (type: Description): boolean =>
    readsNumerals(type) || (type.kind === "custom" && type.isNumber) || childrenOf(type).some(canHoldNumbers),
);
