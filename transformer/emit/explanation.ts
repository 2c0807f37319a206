// The fields by which a shape names the code that explains its own kind of failure.
import { isScalar, partsOfDescription } from "../describe/description.js";
import type { Member, Scalar, Union } from "../describe/description.js";
import { isNumeric } from "../describe/numerals.js";
import { SCALARS } from "../describe/scalars.js";
import type { Context } from "./context.js";
import { keyOf } from "./custom.js";
import { emitTextCause } from "./text.js";

export function explanationOf(context: Context, type: Member | Union): string[] {
  const holdsClass = partsOfDescription(type).some(({ kind }) => kind === "class");
  const check = holdsClass ? [`checkDefault: ${context.scope.helper("$checkInstances")}`] : [];
  return [...(isScalar(type) ? causesOf(context, type) : explainersOf(context, type)), ...check];
}

function explainersOf(context: Context, type: Member | Union): string[] {
  const { scope } = context;
  switch (type.kind) {
    case "class":
      return [`isInstance: (value, options) => value instanceof ${keyOf(context, type)}`];
    case "record":
      return [
        `examine: ${scope.helper("$examineRecord")}`,
        ...(type.rest ? [`kindCause: ${scope.helper("$dictionaryCause")}`] : []),
      ];
    case "sequence":
      return [`examine: ${scope.helper("$examineSequence")}`, `kindCause: ${scope.helper("$listCause")}`];
    case "union":
      return [`examine: ${scope.helper("$examineUnion")}`];
    default:
      return [];
  }
}

function causesOf(context: Context, type: Scalar): string[] {
  const { scope, mayHaveLocale } = context;
  const { cause, unit, readsDay } = SCALARS[(type.text?.base ?? type).kind];
  if (!cause) return [];
  const plain =
    readsDay && mayHaveLocale
      ? `(text, input, options) => ${scope.helper("$localDayCause")}(${scope.helper(cause)}, text, options)`
      : scope.helper(cause);
  if (type.text) return [`cause: ${emitTextCause(context, type, plain)}`];
  if (!mayHaveLocale) return [`cause: ${plain}`];
  if (unit)
    return [`cause: (text, input, options) => ${scope.helper("$localQuantityCause")}(${plain}, input, options)`];
  if (type.kind === "date") return [`cause: ${plain}`, `localCause: ${scope.helper("$localDateCause")}`];
  return [`cause: ${plain}`, ...(isNumeric(type) ? [`localCause: ${scope.helper("$localNumeralCause")}`] : [])];
}
