import type { Description } from "../describe/description.js";
import { remembered } from "../describe/remembered.js";
import { SCALARS } from "../describe/scalars.js";
import type { Scope } from "./scope.js";
import { literal, pascalCase, propertyKey } from "./source.js";

const MAX_INLINE_LENGTH = 400;

/**
 * The source of the type's zero value, or `undefined` where it has none. With a `scope`, a long one becomes a function,
 * so that a record which many fields share is written once.
 */
export function zeroOf(type: Description, scope?: Scope): string | undefined {
  const zeroOfPart = remembered((part: Description): string | undefined => {
    const source = sourceOf(part, zeroOfPart);
    if (!scope || source === undefined || source.length <= MAX_INLINE_LENGTH) return source;
    return `${scope.define(`zeroOf${pascalCase(part.name)}`, "", `return ${source};`)}()`;
  });
  return zeroOfPart(type);
}

function sourceOf(type: Description, zeroOfPart: (part: Description) => string | undefined): string | undefined {
  if (type.branded) return undefined;
  switch (type.kind) {
    case "flags":
      return "0";
    case "class":
    case "custom":
      return undefined;
    case "sequence":
      if (type.length?.min) return undefined;
      if (type.isSet) return "new Set()";
      return type.required + type.trailing.length === 0 ? "[]" : undefined;
    case "record": {
      const fields = type.fields
        .filter((field) => !field.isOptional)
        .map(({ key, type }) => [propertyKey(key), zeroOfPart(type)]);
      return fields.some(([, zero]) => zero === undefined)
        ? undefined
        : `{ ${fields.map((field) => field.join(": ")).join(", ")} }`;
    }
    case "choice": {
      const zero = [0, 0n, false, ""].find((candidate) => type.options.some(({ value }) => value === candidate));
      return zero === undefined ? undefined : literal(zero);
    }
    case "union":
      return type.members.map(zeroOfPart).find((zero) => zero !== undefined);
    case "text":
      return type.text?.admitsEmpty ? '""' : undefined;
    case "nullable":
      return type.absent;
    default:
      return type.range && (type.range.min > 0 || type.range.max < 0) ? undefined : SCALARS[type.kind].zero;
  }
}
