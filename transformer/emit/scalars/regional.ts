// The code for the options `locale` and `timeZone`. A call that cannot have them gets none of it.
import type { Description, Scalar, Sequence } from "../../describe/description.js";
import { canHoldNumbers, isNumeric } from "../../describe/numerals.js";
import { SCALARS } from "../../describe/scalars.js";
import { emitChoice } from "./choice.js";
import type { Context } from "../context.js";
import { emitScalar } from "./scalar.js";
import { pascalCase } from "../source.js";

export function emitRegional(context: Context, type: Description): string {
  const { scope } = context;
  if (type.kind === "choice") return emitChoice(context, type);
  // Only a choice or a scalar is regional.
  const scalar = type as Scalar;
  if (!isNumeric(scalar)) return emitScalar(context, scalar);
  const plain = emitScalar({ ...context, mayHaveLocale: false }, scalar);
  const numeral = `${scope.helper(SCALARS[scalar.kind].unit ? "$plainQuantity" : "$plainNumeral")}(input, options${type.kind === "number" ? ", true" : ""})`;
  return scope.define(
    `toLocal${pascalCase(type.name)}`,
    "input, fallback, options",
    `return ${plain}(${numeral}, fallback);`,
  );
}

/** Statements that throw for an unknown locale or zone, whatever the input. */
export function emitRegionChecks({ scope, mayHaveLocale, mayHaveZone }: Context): string {
  const helpers = [
    ...(mayHaveLocale ? ["$checkLocale" as const] : []),
    ...(mayHaveZone ? ["$checkZone" as const] : []),
  ];
  return helpers.map((helper) => `${scope.helper(helper)}(options);`).join("\n");
}

export function hasLocalSeparator({ mayHaveLocale }: Context, type: Sequence): boolean {
  return mayHaveLocale && canHoldNumbers(type);
}
