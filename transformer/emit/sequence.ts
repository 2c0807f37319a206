import type { Description, Sequence } from "../describe/description.js";
import { defineParser, emitPart, type Context } from "./context.js";
import { hasLocalSeparator } from "./regional.js";

export function emitSequence(context: Context, type: Sequence): string {
  const { leading, required, rest, trailing } = type;
  const shortest = required + trailing.length;
  const misfits = [
    "items === undefined",
    shortest > 0 && `items.length < ${shortest}`,
    !rest && `items.length > ${leading.length}`,
  ];
  const end = trailing.length > 0 ? `items.length - ${trailing.length}` : "items.length";
  const push = (element: Description, index: string, value: string, isOptional = false): string =>
    `${emitPart(context, element, `items[${index}]`, value, isOptional)}\nresult.push(${value});`;

  const lines = [
    `const items = ${context.scope.helper(hasLocalSeparator(context, type) ? "$numericItems" : "$items")}(input, options);`,
    `if (${misfits.filter(Boolean).join(" || ")}) return fallback;`,
    "const result = [];",
    ...leading.map((element, index) => push(element, `${index}`, `value${index}`, index >= required)),
    rest ? `for (let index = ${leading.length}; index < ${end}; index++) {\n${push(rest, "index", "value")}\n}` : "",
    ...trailing.map((element, index) => push(element, `items.length - ${trailing.length - index}`, `last${index}`)),
    leading.length > required
      ? `// Optional elements that are missing are left out.
         while (result.length > ${required} && result.length <= ${leading.length} && result[result.length - 1] === undefined) result.pop();`
      : "",
    "return result;",
  ];
  return defineParser(context, type, lines.join("\n"));
}
