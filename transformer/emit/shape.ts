import { depthOf, isNumeric, presentOf, type Description, type Member, type Union } from "../describe/description.js";
import type { Context } from "./context.js";
import { expectedOf } from "./expected.js";
import { hasLocalSeparator } from "./regional.js";
import { literal, pascalCase } from "./source.js";

/** An expression for the type's `Shape`, from which the runtime explains a failure. Only `toOrThrow` and `schema` use it. */
export function emitShape(context: Context, type: Description): string {
  const present = presentOf(type);
  const depth = depthOf(type);
  const fields = [
    `kind: ${literal(present.kind)}`,
    `expected: ${literal(expectedOf(type))}`,
    `parse: ${context.parserOf(type)}`,
    ...(depth > 0 ? [`depth: ${depth}`] : []),
    ...(type.kind === "nullable" ? [`absent: ${literal(type.absent)}`] : []),
    ...contentsOf(context, present),
  ];
  return `${context.scope.define(`shapeOf${pascalCase(type.name)}`, "", `return { ${fields.join(", ")} };`)}()`;
}

function contentsOf(context: Context, type: Member | Union): string[] {
  const shapes = (types: Description[]): string => `[${types.map((part) => emitShape(context, part)).join(", ")}]`;
  const { scope, mayHaveLocale } = context;
  if (mayHaveLocale && type.kind === "date") return [`localCause: ${scope.helper("$localDateCause")}`];
  if (mayHaveLocale && isNumeric(type)) return [`localCause: ${scope.helper("$localNumeralCause")}`];
  switch (type.kind) {
    case "union":
      return [`members: ${shapes(type.members)}`];
    case "sequence": {
      const rest = type.rest ? [`rest: ${emitShape(context, type.rest)}`] : [];
      return [
        `leading: ${shapes(type.leading)}`,
        `required: ${type.required}`,
        ...rest,
        `trailing: ${shapes(type.trailing)}`,
        ...(hasLocalSeparator(context, type) ? [`split: ${scope.helper("$numericItems")}`] : []),
      ];
    }
    case "record": {
      const fields = type.fields.map(
        (field) => `[${literal(field.key)}, ${emitShape(context, field.type)}, ${field.isOptional}]`,
      );
      return [`fields: [${fields.join(", ")}]`];
    }
    default:
      return [];
  }
}
