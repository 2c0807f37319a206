// The facts by which a shape names the code that explains its own kind of failure.
import { depthOf, isScalar, partsOfDescription, presentOf } from "../../describe/description.js";
import type { Description, Member, Scalar, Union } from "../../describe/description.js";
import { isNumeric } from "../../describe/numerals.js";
import { SCALARS } from "../../describe/scalars.js";
import { mayHave, type Context } from "../context.js";
import { keyOf } from "../scalars/custom.js";
import { expectedOf } from "./expected.js";
import { hasLocalSeparator } from "../scalars/regional.js";
import type { Facts } from "./shape.js";
import { literal } from "../source.js";
import { emitTextCause } from "../scalars/text.js";

export function explanationOf(context: Context, type: Description): Facts {
  const present = presentOf(type);
  return {
    expected: literal(expectedOf(type)),
    ...(isScalar(present) ? causesOf(context, present) : explainersOf(context, present)),
    checkDefault: mayHave(context, "default") && checkOfDefault(context, present),
  };
}

/** A record's default is used field by field, so each field checks its own. */
function checkOfDefault({ scope }: Context, type: Member | Union): string | false {
  if (type.kind === "record" && !type.rest) return scope.helper("$dropPartialDefault");
  return partsOfDescription(type).some(({ kind }) => kind === "class") && scope.helper("$checkDefaultInstances");
}

function explainersOf(context: Context, type: Member | Union): Facts {
  const { scope } = context;
  switch (type.kind) {
    case "class":
      return {
        isInstance: mayHave(context, "default") && `(value, options) => value instanceof ${keyOf(context, type)}`,
      };
    case "record":
      return { explain: scope.helper(type.rest ? "$explainDictionary" : "$explainRecord") };
    case "sequence":
      return {
        explain: scope.helper("$explainList"),
        read: hasLocalSeparator(context, type) && scope.helper("$readLocalList"),
      };
    case "union":
      return { explain: scope.helper(depthOf(type) > 0 ? "$explainUnion" : "$explainMembers") };
    default:
      return {};
  }
}

function causesOf(context: Context, type: Scalar): Facts {
  const { scope, mayHaveLocale } = context;
  const { cause, unit, readsDay } = SCALARS[(type.text?.base ?? type).kind];
  if (!cause) return {};
  const plain =
    readsDay && mayHaveLocale
      ? `(text, input, options) => ${scope.helper("$localDayCause")}(${scope.helper(cause)}, text, options)`
      : scope.helper(cause);
  if (type.text) return { cause: emitTextCause(context, type, plain) };
  if (!mayHaveLocale) return { cause: plain };
  if (unit)
    return { cause: `(text, input, options) => ${scope.helper("$localQuantityCause")}(${plain}, input, options)` };
  if (type.kind === "date") return { cause: plain, localCause: scope.helper("$localDateCause") };
  return { cause: plain, localCause: isNumeric(type) && scope.helper("$localNumeralCause") };
}
