// The call of the runtime that reads a scalar in every spelling.
import type { Scalar } from "../../describe/description.js";
import { SCALARS, type Helper } from "../../describe/scalars.js";
import type { Context } from "../context.js";

/** An expression for the value of `input`, or `undefined`, before any range or check is asked of it. */
export function emitRead(context: Context, type: Scalar): string {
  const { scope, mayHaveLocale, mayHaveZone } = context;
  const { parser, respell, readsDay } = SCALARS[type.kind];
  if (type.text?.base?.kind === "char" && type.text.isTrimmed)
    return `${scope.helper("$char")}(${scope.helper("$trimmedString")}(input))`;
  if (type.text?.base) return emitRead(context, type.text.base);
  if (type.text?.checks.length === 0)
    return `${scope.helper(type.text.isTrimmed ? "$trimmedString" : "$string")}(input)`;
  if (type.kind === "date" && mayHaveLocale)
    return withRare(context, "$commonLocalDate", "$respellLocalDate", ", options");
  if (type.kind === "date" && mayHaveZone) return withRare(context, "$commonZonedDate", "$respellDate", ", options");
  if (respell) return withRare(context, parser, respell, "");
  const input = readsDay && mayHaveLocale ? `${scope.helper("$plainDateText")}(input, options)` : "input";
  const zone = type.kind === "instant" && mayHaveZone ? `, ${scope.helper("$zoneOf")}(options)` : "";
  return `${scope.helper(parser)}(${input}${zone})`;
}

/** A union first asks every member without the rare spellings. Both helpers take `rest` after the input. */
function withRare({ scope, isCommonOnly }: Context, parser: Helper, respell: Helper, rest: string): string {
  const read = (input: string): string => `${scope.helper(parser)}(${input}${rest})`;
  return isCommonOnly ? read("input") : `${read("input")} ?? ${read(`${scope.helper(respell)}(input${rest})`)}`;
}
