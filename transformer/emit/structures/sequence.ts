// The fast paths of a list or tuple: one pass over its text, and a loop over an array. They are exact because they find
// the items that the walker would, and give each the value of its own parser.
import { MAX_LIST_LENGTH } from "../../../runtime/read/items.js";
import { childrenOf, isScalar, partsOfDescription, presentOf } from "../../describe/description.js";
import type { Description, Sequence } from "../../describe/description.js";
import { SCALARS } from "../../describe/scalars.js";
import { AT, emitCell, isCell } from "./cell.js";
import { includesNull, isRegional, mayHave, type Context } from "../context.js";
import { emitAttempt, knownOf, type Position } from "./fast-path.js";
import { emitPart, isSelfContained } from "./record.js";
import { hasLocalSeparator } from "../scalars/regional.js";
import { canOutgrow } from "../shapes/shape.js";
import { pascalCase } from "../source.js";

export function emitSequence(context: Context, type: Sequence, position: Position): string | undefined {
  const { scope } = context;
  if (type.required < type.leading.length || type.trailing.length > 0 || type.length) return undefined;
  const { source = "table" } = knownOf(context);
  // The text of a record's field is short, and not worth the bytes of reading it in place.
  const inText = position !== "field" && source === "table" ? emitInText(context, type) : undefined;
  const inArray = emitInArray(context, type);
  if (!inText && !inArray) return undefined;
  const title = pascalCase(type.name);
  const scan =
    inText && `${scope.define(`scan${title}`, "input, fallback, options", inText)}(input, fallback, options)`;
  const isSplit =
    !scan &&
    !knownOf(context).source &&
    !canOutgrow(type) &&
    !mayHave(context, "separator") &&
    !hasLocalSeparator(context, type);
  const split = isSplit && `input = ${scope.helper("$plainPieces")}(input);`;
  const body = [scan && `if (typeof input === "string") return ${scan};`, split, inArray, "return fallback;"];
  return scope.define(`to${title}`, "input, fallback, options", body.filter(Boolean).join("\n"));
}

function resultOf({ isSet }: Sequence, array: string): string {
  return isSet ? `new Set(${array})` : array;
}

function emitInArray(context: Context, type: Sequence): string | undefined {
  const { leading, rest } = type;
  // Only the walker counts how far values outgrow their text.
  const grows = rest && partsOfDescription(rest).some((part) => part.kind === "decimal" || canOutgrow(part));
  const steps = childrenOf(type).map((element, index) => {
    const [item, value] = [`item${index}`, `value${index}`];
    const load = `const ${item} = input[${index < leading.length ? index : "index"}];`;
    if (isSelfContained(context, element)) return `${load}\n${emitPart(context, element, item, value, false)}`;
    const fast = emitAttempt(context, element, item, "element");
    return fast && `${load}\nconst ${value} = ${fast};\nif (${value} === undefined) return fallback;`;
  });
  if (grows || steps.length === 0 || steps.includes(undefined)) return undefined;
  const values = leading.map((_element, index) => `value${index}`);
  // A source may read an empty array as a list that was cleared.
  const shortest = Math.max(leading.length, knownOf(context).source ? 1 : 0);
  const fits = rest
    ? `${shortest > 0 ? `length >= ${shortest} && ` : ""}length <= ${MAX_LIST_LENGTH}`
    : `length === ${shortest}`;
  const end = rest
    ? `const result = new Array(length);
      ${values.map((value, index) => `result[${index}] = ${value};`).join("\n")}
      for (let index = ${leading.length}; index < length; index++) {
        ${steps.at(-1)}
        result[index] = value${leading.length};
      }
      return ${resultOf(type, "result")};`
    : `return [${values.join(", ")}];`;
  return `// A getter or a proxy may throw. The walker throws a SetupError again.
    try {
      const length = Array.isArray(input) ? input.length : NaN;
      if (${fits}) {
        ${steps.slice(0, leading.length).join("\n")}
        ${end}
      }
    } catch {}`;
}

function emitInText(context: Context, type: Sequence): string | undefined {
  const { scope } = context;
  const elements = childrenOf(type).map(presentOf);
  if (elements.length === 0 || !childrenOf(type).every((element) => isCell(context, element))) return undefined;
  const mayBeRegional = hasLocalSeparator(context, type) || elements.some((element) => isRegional(context, element));
  const doubts = [
    "separator < 0",
    ...(mayBeRegional ? ["options?.locale !== undefined", "options?.timeZone !== undefined"] : []),
    // A bracket or a quote may be the start of something that a separator does not end.
    ...(elements.some(takesBrackets) ? [String.raw`/[\x22[{]/.test(input)`] : []),
  ];
  return `const separator = ${scope.helper("$separatorOf")}(input, options);
    if (${doubts.join(" || ")}) return fallback;
    const end = ${scope.helper("$endOf")}(input), cursor = { stop: 0 };
    let start = 0;
    ${emitCells(context, type)}`;
}

function takesBrackets(type: Description): boolean {
  if (type.kind === "choice") return type.options.some(({ value, names }) => /["[{]/.test([value, ...names].join()));
  return isScalar(type) && (SCALARS[type.kind].isLastResort ?? type.kind === "unknown");
}

/** After the last cell, `start` is past `end`. */
function emitCells(context: Context, type: Sequence): string {
  const { leading, rest } = type;
  const values = leading.map((_, index) => `value${index}`);
  const cells = leading.map((element, index) => emitStep(context, element, `value${index}`));
  const fixed = cells.join("\nif (start > end) return fallback;\n");
  if (!rest) return `${fixed}\nreturn start > end ? [${values.join(", ")}] : fallback;`;
  return `${fixed}
    const result = [${values.join(", ")}];
    while (start <= end) {
      ${emitStep(context, rest, "value")}
      if (result.push(value) > ${MAX_LIST_LENGTH}) return fallback;
    }
    // An array that has grown keeps room for 16 more, which many short lists could not afford. A copy has none.
    return ${type.isSet ? resultOf(type, "result") : "result.length < 16 ? result.slice() : result"};`;
}

/** A blank cell is an element wherever its type is nullable, even in the last place. */
function emitStep(context: Context, type: Description, value: string): string {
  const { read, isRefused } = emitCell(context, presentOf(type), value);
  const step = `${value} = ${read};\nif (${isRefused}) return fallback;`;
  if (type.kind !== "nullable") return `const ${step}\nstart = cursor.stop + 1;`;
  return `let ${value} = ${includesNull(type) ? "null" : "undefined"};
    if (!${context.scope.helper("$cellStopsAt")}(${AT})) {
      ${step}
    }
    start = cursor.stop + 1;`;
}
