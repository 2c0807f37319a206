// The fast path of a list or tuple: one pass over its text. It is exact because it finds the pieces that `readElements`
// would, and gives each the value of its own parser. It never refuses an input: in any doubt, the general path decides.
import { MAX_LIST_LENGTH } from "../../runtime/structures/items.js";
import { childrenOf, presentOf, type Description, type Sequence } from "../describe/description.js";
import { AT, emitCell, isCell } from "./cell.js";
import { includesNull, isRegional, type Context } from "./context.js";
import { hasLocalSeparator } from "./regional.js";
import { pascalCase } from "./source.js";

/** Statements that return the result or fall through, or `""` for a type that is not read in place. */
export function emitInPlace(context: Context, type: Sequence): string {
  const { scope } = context;
  const elements = childrenOf(type);
  const hasFixedPlaces = type.required === type.leading.length && type.trailing.length === 0;
  if (elements.length === 0 || !hasFixedPlaces || !elements.every((element) => isCell(context, element))) return "";

  const mayBeRegional = hasLocalSeparator(context, type) || elements.some((one) => isRegional(context, presentOf(one)));
  const plain = mayBeRegional ? " || options?.locale !== undefined || options?.timeZone !== undefined" : "";
  const body = `const separator = ${scope.helper("$separatorOf")}(input, options);
    if (separator < 0${plain}) return undefined;
    const end = ${scope.helper("$endOf")}(input), cursor = ${scope.helper("$cursor")};
    let start = 0;
    ${emitCells(context, type)}`;
  const scan = scope.define(`scan${pascalCase(type.name)}`, "input, options", body);
  return `const scanned = ${scan}(input, options);
    if (scanned !== undefined) return ${type.isSet ? "new Set(scanned)" : "scanned"};`;
}

/** After the last cell, `start` is past `end`. */
function emitCells(context: Context, { leading, rest }: Sequence): string {
  const values = leading.map((_, index) => `value${index}`);
  const cells = leading.map((element, index) => emitStep(context, element, `value${index}`));
  const fixed = cells.join("\nif (start > end) return undefined;\n");
  if (!rest) return `${fixed}\nreturn start > end ? [${values.join(", ")}] : undefined;`;
  return `${fixed}
    const result = [${values.join(", ")}];
    while (start <= end) {
      ${emitStep(context, rest, "value")}
      if (result.push(value) > ${MAX_LIST_LENGTH}) return undefined;
    }
    // An array that has grown keeps room for 16 more, which many short lists could not afford. A copy has none.
    return result.length < 16 ? result.slice() : result;`;
}

/** A blank cell is an element wherever its type is nullable, even in the last place. */
function emitStep(context: Context, type: Description, value: string): string {
  const { read, isRefused } = emitCell(context, presentOf(type), value);
  const step = `${value} = ${read};\nif (${isRefused}) return undefined;`;
  if (type.kind !== "nullable") return `const ${step}\nstart = cursor.stop + 1;`;
  return `let ${value} = ${includesNull(type) ? "null" : "undefined"};
    if (!${context.scope.helper("$stopsAt")}(${AT})) {
      ${step}
    }
    start = cursor.stop + 1;`;
}
