import { depthOf, isNumeric, isScalar, presentOf } from "../describe/description.js";
import type { Description, Member, Union } from "../describe/description.js";
import { SCALARS } from "../describe/scalars.js";
import { once, type Context } from "./context.js";
import { keyOf } from "./custom.js";
import { expectedOf } from "./expected.js";
import { hasLocalSeparator } from "./regional.js";
import { holdsUnionOfStructures, inexactFrom } from "./rivals.js";
import { literal, pascalCase } from "./source.js";
import { elementWeightOf } from "./weight.js";

type EmitInner = (context: Context, type: Description) => string;

/** An expression for the type's `Shape`, from which the runtime explains a failure. Only `toOrThrow` and `schema` use it. */
export function emitShape(context: Context, type: Description): string {
  return once(context, type, "shape", () => {
    const depth = depthOf(type);
    return defineShape(context, `shapeOf${pascalCase(type.name)}`, [
      ...basicsOf(context, type, emitShape),
      `expected: ${literal(expectedOf(type))}`,
      ...(depth > 0 ? [`depth: ${depth}`] : []),
      ...explanationOf(context, presentOf(type)),
    ]);
  });
}

/** An expression for a union's `Outline`, from which its own parser chooses a member. */
export function emitOutlineOfUnion(context: Context, type: Union): string {
  return defineShape(context, `membersOf${pascalCase(type.name)}`, [
    ...contentsOf(context, type, emitOutline),
    ...traitsOf(type),
  ]);
}

function emitOutline(context: Context, type: Description): string {
  return once(context, type, "outline", () =>
    defineShape(context, `outlineOf${pascalCase(type.name)}`, [
      ...basicsOf(context, type, emitOutline),
      ...traitsOf(presentOf(type)),
    ]),
  );
}

function defineShape({ scope }: Context, hint: string, fields: string[]): string {
  return `${scope.helper("$shape")}(${scope.define(hint, "", `return { ${fields.join(", ")} };`)})`;
}

function basicsOf(context: Context, type: Description, emitInner: EmitInner): string[] {
  const present = presentOf(type);
  return [
    `kind: ${literal(present.kind)}`,
    `parse: ${context.parserOf(type)}`,
    ...(type.kind === "nullable" ? [`absent: ${literal(type.absent)}`] : []),
    ...contentsOf(context, present, emitInner),
  ];
}

function contentsOf(context: Context, type: Member | Union, emitInner: EmitInner): string[] {
  const shapes = (types: Description[]): string => `[${types.map((part) => emitInner(context, part)).join(", ")}]`;
  switch (type.kind) {
    case "union":
      return [`members: ${shapes(type.members)}`];
    case "sequence":
      return [
        `leading: ${shapes(type.leading)}`,
        `required: ${type.required}`,
        ...(type.rest ? [`rest: ${emitInner(context, type.rest)}`] : []),
        `trailing: ${shapes(type.trailing)}`,
        ...(hasLocalSeparator(context, type) ? [`split: ${context.scope.helper("$numericItems")}`] : []),
      ];
    case "record": {
      const fields = type.fields.map(
        (field) => `[${literal(field.key)}, ${emitInner(context, field.type)}, ${field.isOptional}]`,
      );
      return [`fields: [${fields.join(", ")}]`];
    }
    default:
      return [];
  }
}

function explanationOf(context: Context, type: Member | Union): string[] {
  const { scope, mayHaveLocale } = context;
  if (mayHaveLocale && type.kind === "date") return [`localCause: ${scope.helper("$localDateCause")}`];
  if (mayHaveLocale && isNumeric(type)) return [`localCause: ${scope.helper("$localNumeralCause")}`];
  if (type.kind === "class") return [`isInstance: (value, options) => value instanceof ${keyOf(context, type)}`];
  const weight = type.kind === "sequence" ? elementWeightOf(type) : undefined;
  return weight === undefined ? [] : [`weight: ${weight}`];
}

/** What decides between the members of a union. */
function traitsOf(type: Member | Union): string[] {
  if (type.kind === "union") return type.members.some(holdsUnionOfStructures) ? ["isNested: true"] : [];
  const names = type.kind === "choice" ? type.options.flatMap((option) => option.names) : [];
  const keeps = isScalar(type) ? SCALARS[type.kind].keeps : undefined;
  const limit = inexactFrom(type);
  return [
    ...(names.length > 0 ? [`names: [${names.map(literal).join(", ")}]`] : []),
    ...(keeps ? [`keeps: ${literal(keeps)}`] : []),
    ...(limit === undefined ? [] : [`inexactFrom: ${limit === Infinity ? "1 / 0" : limit}`]),
  ];
}
