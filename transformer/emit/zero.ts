import type { Description } from "../describe/description.js";
import { literal, propertyKey } from "./source.js";

const ZERO_DATE = "new Date(-62135596800000)";

/** The source of the type's zero value, or `undefined` where it has none. */
export function zeroOf(type: Description): string | undefined {
  if (type.branded) return undefined;
  switch (type.kind) {
    case "integer":
    case "number":
    case "float32":
    case "bigint":
    case "decimal":
      if (type.range && (type.range.min > 0 || type.range.max < 0)) return undefined;
      return type.kind === "bigint" ? "0n" : type.kind === "decimal" ? '"0"' : "0";
    case "flags":
      return "0";
    case "boolean":
      return "false";
    case "string":
      return '""';
    case "char":
      return literal("\0");
    case "uuid":
      return '"00000000-0000-0000-0000-000000000000"';
    case "date":
      return ZERO_DATE;
    case "url":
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
  }
}
