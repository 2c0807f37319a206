// The code for the options `locale` and `timeZone`. A call that cannot have them gets none of it.
import { isScalar, type Description, type Sequence } from "../describe/description.js";
import { canHoldNumbers, isNumeric } from "../describe/numerals.js";
import { SCALARS } from "../describe/scalars.js";
import { emitChoice } from "./choice.js";
import { defineParser, type Context } from "./context.js";
import { emitRead, emitScalar } from "./scalar.js";
import { pascalCase } from "./source.js";

export function emitRegional(context: Context, type: Description): string {
  const { scope, mayHaveLocale } = context;
  if (type.kind === "choice") return emitChoice(context, type);
  if (!isScalar(type) || !isNumeric(type)) {
    const read = mayHaveLocale
      ? emitRead(context, "$commonLocalDate", "$respellLocalDate", ", options")
      : emitRead(context, "$commonZonedDate", "$respellDate", ", options");
    return defineParser(context, type, `return ${read} ?? fallback;`);
  }
  const plain = emitScalar({ ...context, mayHaveLocale: false }, type);
  const numeral = `${scope.helper(SCALARS[type.kind].unit ? "$plainQuantity" : "$plainNumeral")}(input, options${type.kind === "number" ? ", true" : ""})`;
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
