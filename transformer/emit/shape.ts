import { depthOf, isScalar, presentOf } from "../describe/description.js";
import { readsNumerals } from "../describe/numerals.js";
import type { Description, Member, RecordType, Union } from "../describe/description.js";
import { SCALARS } from "../describe/scalars.js";
import { once, type Context } from "./context.js";
import { expectedOf } from "./expected.js";
import { explanationOf } from "./explanation.js";
import { takesPaths } from "./layout.js";
import { emitBuild } from "./result.js";
import { holdsUnionOfStructures, inexactFrom } from "./rivals.js";
import { literal, pascalCase } from "./source.js";
import { emitSplit } from "./split.js";
import { elementWeightOf } from "./weight.js";

type EmitInner = (context: Context, type: Description) => string;

/** An expression for the type's `Shape`, from which the runtime explains a failure. Only `toOrThrow` and `schema` use it. */
export function emitShape(context: Context, type: Description): string {
  return once(context, type, `shape ${context.mayBeConfigured}`, () =>
    defineShape(context, `shapeOf${pascalCase(type.name)}`, [
      ...basicsOf(context, type, emitShape),
      ...(context.mayBeConfigured ? traitsOf(context, presentOf(type)) : []),
      `expected: ${literal(expectedOf(type))}`,
      ...explanationOf(context, presentOf(type)),
    ]),
  );
}

/** The `Outline` that the parser of a union or a dictionary reads from, and which therefore cannot name that parser. */
export function emitOwnOutline(context: Context, type: Union | RecordType): string {
  return defineShape(context, `partsOf${pascalCase(type.name)}`, [
    `kind: ${literal(type.kind)}`,
    ...contentsOf(context, type, emitOutline),
    ...traitsOf(context, type),
  ]);
}

export function emitOutline(context: Context, type: Description): string {
  return once(context, type, `outline ${context.mayBeConfigured}`, () =>
    defineShape(context, `outlineOf${pascalCase(type.name)}`, [
      ...basicsOf(context, type, emitOutline),
      ...traitsOf(context, presentOf(type)),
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
    ...(depthOf(type) > 0 ? [`depth: ${depthOf(type)}`] : []),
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
        `split: ${emitSplit(context, type)}`,
        ...(type.isSet ? ["isSet: true"] : []),
        ...(elementWeightOf(type) === undefined ? [] : [`weight: ${elementWeightOf(type)}`]),
      ];
    case "record": {
      const fields = type.fields.map(
        (field) => `[${literal(field.key)}, ${emitInner(context, field.type)}, ${field.isOptional}]`,
      );
      return [
        `fields: [${fields.join(", ")}]`,
        ...(context.mayBeLoose ? [`read: ${context.scope.helper("$fields")}`] : []),
        ...(takesPaths(type) ? [`paths: ${context.scope.helper("$paths")}`] : []),
        ...(context.mayBeConfigured && !type.rest ? [`build: ${emitBuild(context, type)}`] : []),
        ...(type.rest
          ? [`rest: ${emitInner(context, type.rest)}`, `entries: ${context.scope.helper("$entries")}`]
          : []),
      ];
    }
    default:
      return [];
  }
}

/** What decides between the members of a union, and what a source must know. */
function traitsOf(context: Context, type: Member | Union): string[] {
  if (type.kind === "union") return type.members.some(holdsUnionOfStructures) ? ["isNested: true"] : [];
  const names = type.kind === "choice" ? type.options.flatMap((option) => option.names) : [];
  const keeps = isScalar(type) ? SCALARS[type.kind].keeps : undefined;
  const limit = inexactFrom(type);
  return [
    ...(names.length > 0 ? [`names: [${names.map(literal).join(", ")}]`] : []),
    ...(type.branded ? ["isBranded: true"] : []),
    ...(context.mayBeConfigured && context.mayHaveLocale && readsNumerals(type)
      ? [`plain: ${context.scope.helper("$plainNumeral")}`]
      : []),
    ...(keeps ? [`keeps: ${literal(keeps)}`] : []),
    ...(limit === undefined ? [] : [`inexactFrom: ${limit === Infinity ? "1 / 0" : limit}`]),
  ];
}
