import type { Description, Sequence } from "../describe/description.js";
import { defineParser, emitPart, type Context } from "./context.js";
import { emitInPlace } from "./in-place.js";
import { emitSplit } from "./split.js";
import { elementWeightOf } from "./weight.js";

export function emitSequence(context: Context, type: Sequence): string {
  const { leading, required, rest, trailing } = type;
  const shortest = required + trailing.length;
  const misfits = [
    "items === undefined",
    shortest > 0 && `items.length < ${shortest}`,
    !rest && `items.length > ${leading.length}`,
  ];
  const lines = [
    emitInPlace(context, type),
    `const items = ${emitSplit(context, type)}(input, options);`,
    `if (${misfits.filter(Boolean).join(" || ")}) return fallback;`,
    "const result = new Array(items.length);",
    ...leading.map((element, index) => emitElement(context, element, `${index}`, `value${index}`, index >= required)),
    rest ? emitRest(context, type, rest) : "",
    ...trailing.map((element, index) =>
      emitElement(context, element, `items.length - ${trailing.length - index}`, `last${index}`),
    ),
    leading.length > required
      ? `// Optional elements that are missing are left out.
         while (result.length > ${required} && result.length <= ${leading.length} && result[result.length - 1] === undefined) result.pop();`
      : "",
    type.isSet ? "return new Set(result);" : "return result;",
  ];
  return defineParser(context, type, lines.join("\n"));
}

function emitElement(context: Context, type: Description, index: string, value: string, isOptional = false): string {
  return `${emitPart(context, type, `items[${index}]`, value, isOptional)}\nresult[${index}] = ${value};`;
}

function emitRest(context: Context, type: Sequence, rest: Description): string {
  const { scope } = context;
  const end = type.trailing.length > 0 ? `items.length - ${type.trailing.length}` : "items.length";
  const loop = `for (let index = ${type.leading.length}; index < ${end}; index++) {
    ${emitElement(context, rest, "index", "value")}`;
  const weight = elementWeightOf(type);
  if (weight === undefined) return `${loop}\n}`;
  return `const limit = ${scope.helper("$growthLimit")}(items.length * ${weight}, input);
    ${loop}
    if (${scope.helper("$hasOutgrown")}(limit)) return fallback;
  }`;
}
