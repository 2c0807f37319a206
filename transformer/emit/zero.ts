import type { Description } from "../describe/description.js";
import { SCALARS } from "../describe/scalars.js";
import { literal, propertyKey } from "./source.js";

/** The source of the type's zero value, or `undefined` where it has none. */
export function zeroOf(type: Description): string | undefined {
  if (type.branded) return undefined;
  switch (type.kind) {
    case "flags":
      return "0";
    case "class":
    case "custom":
      return undefined;
    case "sequence":
      return type.required + type.trailing.length === 0 ? "[]" : undefined;
    case "record": {
      const fields = type.fields
        .filter((field) => !field.isOptional)
        .map(({ key, type }) => [propertyKey(key), zeroOf(type)]);
      return fields.some(([, zero]) => zero === undefined)
        ? undefined
        : `{ ${fields.map((field) => field.join(": ")).join(", ")} }`;
    }
    case "choice": {
      const zero = [0, 0n, false, ""].find((candidate) => type.options.some(({ value }) => value === candidate));
      return zero === undefined ? undefined : literal(zero);
    }
    case "union":
      return type.members.map(zeroOf).find((zero) => zero !== undefined);
    case "nullable":
      return type.absent;
    default:
      return type.range && (type.range.min > 0 || type.range.max < 0) ? undefined : SCALARS[type.kind].zero;
  }
}
