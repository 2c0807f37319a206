// A type's `Shape`, from which the runtime's walker reads it. It holds only what the call's options and kind can ask.
import { childrenOf, depthOf, isScalar, partsOfDescription, presentOf } from "../../describe/description.js";
import type { Description, Member, RecordType, Sequence, Union } from "../../describe/description.js";
import { readsNumerals } from "../../describe/numerals.js";
import { remembered } from "../../describe/remembered.js";
import { BRANDED_SCALARS, SCALARS, type Helper } from "../../describe/scalars.js";
import { readsTable } from "../../site/site.js";
import { attempt, once, takesOptions, type Context } from "../context.js";
import { expectedOf } from "./expected.js";
import { explanationOf } from "./explanation.js";
import { splitsInQuery } from "../query/lists.js";
import { emitReader } from "./reader.js";
import { hasLocalSeparator } from "../scalars/regional.js";
import { hasRareSpellings, holdsUnionOfStructures, inexactFrom } from "../structures/rivals.js";
import { literal, pascalCase } from "../source.js";
import { zeroOf } from "../zero.js";

/** Each fact is left out where it is `false` or `undefined`. */
export type Facts = Record<string, string | number | false | undefined>;

/** An array with one element, in V8. */
const LIST_BYTES = 64;
const FIELD_BYTES = 8;
const NARROW_RECORD = 16;
/** The only kinds of scalar that a source asks for. */
const KINDS_OF_SOURCES = ["boolean", "choice", "flags", "file", "blob"];
const MAKERS: Partial<Record<Description["kind"], Helper>> = {
  record: "$recordShape",
  sequence: "$listShape",
  union: "$unionShape",
};

export function objectOf(facts: Facts): string {
  const given = Object.entries(facts).filter(([, value]) => value !== undefined && value !== false);
  return `{ ${given.map(([key, value]) => `${key}: ${value}`).join(", ")} }`;
}

/** An expression whose value is made at its first use, and is then kept. */
export function emitShared({ scope }: Context, hint: string, body: string): string {
  return `${scope.helper("$shape")}(${scope.define(hint, "", body)})`;
}

export function explains({ site }: Context): boolean {
  return site.name === "toOrThrow" || site.name === "schema" || readsTable(site.name);
}

export function emitShape(context: Context, type: Description): string {
  return once(context, type, "shape", () => {
    const { scope, site } = context;
    const present = presentOf(type);
    const depth = depthOf(type);
    const facts = objectOf({
      ...(depth > 0 ? { depth } : scalarFactsOf(context, present)),
      ...contentsOf(context, present),
      absent: type.kind === "nullable" && literal(type.absent),
      initial: type.default !== undefined && emitInitial(context, type, type.default),
      ...textFactsOf(context, present),
      bounds: (present.kind === "sequence" || explains(context)) && boundsOf(present),
      ...(explains(context) && explanationOf(context, type)),
    });
    const maker = depth > 0 && MAKERS[present.kind];
    const made = maker ? `${scope.helper(maker)}(${facts})` : facts;
    const isBeforeZero = type.default !== undefined && site.name === "to" && !site.hasFallback;
    const shape = isBeforeZero ? `${scope.helper("$beforeZero")}(${made})` : made;
    const isSmall = depth === 0 && present.kind !== "union" && !explains(context) && type.default === undefined;
    return isSmall ? shape : emitShared(context, `shapeOf${pascalCase(type.name)}`, `return ${shape};`);
  });
}

function scalarFactsOf(context: Context, type: Member | Union): Facts {
  const { scope, site, mayHaveLocale } = context;
  if (type.kind === "unknown") return { kind: '"unknown"', read: scope.helper("$readUnknown") };
  const all = partsOfDescription(site.type);
  const isWeighed = all.some((part) => part.kind === "union" && depthOf(part) > 0);
  const isRare = isWeighed && hasRareSpellings(type);
  const grows = partsOfDescription(type).some(({ kind }) => kind === "decimal") && all.some(canOutgrow);
  const isInTable = site.sources.includes("table");
  const limit = (isWeighed || isInTable) && type.kind !== "union" && inexactFrom(type);
  const keeps = isWeighed && isScalar(type) && SCALARS[type.kind].keeps;
  const names = isWeighed && type.kind === "choice" ? type.options.flatMap((option) => option.names) : [];
  return {
    kind:
      (isWeighed || explains(context) || (site.sources.length > 0 && KINDS_OF_SOURCES.includes(type.kind))) &&
      literal(type.kind),
    parse: context.parserOf(type),
    parseCommon: isRare && context.parserOf(type, true),
    isRarest: isRare && partsOfDescription(type).every(({ kind }) => kind !== "date") && "true",
    read: (isRare || grows) && scope.helper("$readScalar"),
    inexactFrom: limit === Infinity ? "1 / 0" : limit,
    keeps: keeps && literal(keeps),
    names: names.length > 0 && `[${names.map(literal).join(", ")}]`,
    plain: isInTable && mayHaveLocale && readsNumerals(type) && scope.helper("$plainNumeral"),
  };
}

function contentsOf(context: Context, type: Member | Union): Facts {
  const { scope } = context;
  const shapesOf = (types: Description[]): string | false =>
    types.length > 0 && `[${types.map((part) => emitShape(context, part)).join(", ")}]`;
  switch (type.kind) {
    case "union":
      return { members: shapesOf(type.members), isNested: type.members.some(holdsUnionOfStructures) && "true" };
    case "sequence": {
      const weight = type.rest && weightOf(type.rest);
      const isCleared = context.site.sources.some((source) => source !== "env" && source !== "table");
      const empty = type.rest && isCleared && zeroOf({ ...type, branded: undefined });
      return {
        makeEmpty: empty && `() => ${empty}`,
        leading: shapesOf(type.leading),
        required: type.required > 0 && type.required,
        rest: type.rest && emitShape(context, type.rest),
        trailing: shapesOf(type.trailing),
        isSet: type.isSet && "true",
        splitsInQuery: context.site.sources.includes("query") && splitsInQuery(type) && "true",
        separatorOf: hasLocalSeparator(context, type) && scope.helper("$localSeparator"),
        watchGrowth: weight !== undefined && `${scope.helper("$growthWatcher")}(${weight})`,
      };
    }
    case "record":
      return {
        fields: emitFields(context, type),
        paths: !isFlat(type) && scope.helper("$fillFromPaths"),
        rest: type.rest && emitShape(context, type.rest),
        entries: type.rest && scope.helper("$dictionaryEntries"),
        holdsDefault: holdsDefault(type) && "true",
      };
    default:
      return {};
  }
}

export function emitFields(context: Context, type: RecordType): string {
  const fields = type.fields.map(
    (field) => `[${literal(field.key)}, ${emitShape(context, field.type)}${field.isOptional ? ", true" : ""}]`,
  );
  return `[${fields.join(", ")}]`;
}

/** What a source must know of a type's text, and a union that has a list beside it. */
function textFactsOf({ site }: Context, type: Member | Union): Facts {
  const members = type.kind === "union" ? type.members : [type];
  const keepsText = members.some(
    (one) => isScalar(one) && (["string", "unknown"].includes(one.kind) || one.text?.isTrimmed === false),
  );
  const asksForEmpty = site.sources.some((source) => source !== "env");
  return {
    keepsText: keepsText && (site.sources.includes("env") || depthOf(type) > 0) && "true",
    hasEmptyText: asksForEmpty && hasEmptyText(type) && "true",
  };
}

/** Whether a source may read a blank as `""`. A user's brand may rule that out. */
export function hasEmptyText(type: Member | Union): boolean {
  return (type.kind === "union" ? type.members : [type]).some((one) => !one.branded && admitsEmptyText(one));
}

export function admitsEmptyText(type: Description): boolean {
  if (type.kind === "union") return type.members.some(admitsEmptyText);
  return type.kind === "string" || (type.kind === "text" && type.text?.admitsEmpty === true);
}

/** The bounds that `Between` or `Length` gave. Those of `UInt8` and its kin are no part of an issue. */
function boundsOf(type: Member | Union): string | false {
  const length = "length" in type ? type.length : undefined;
  const range = isScalar(type) ? type.range : undefined;
  const own = BRANDED_SCALARS.get(type.name)?.range;
  const bounds = length ?? (range && (range.min !== own?.min || range.max !== own.max) ? range : undefined);
  const print = (bound: number | bigint = Infinity): string | false =>
    Math.abs(Number(bound)) < Infinity && literal(Number.isSafeInteger(Number(bound)) ? Number(bound) : bound);
  return bounds !== undefined && objectOf({ min: print(bounds.min), max: print(bounds.max) });
}

/** Names a function that makes the value of a `WithDefault`, anew each time. It reads the literal with no options. */
function emitInitial(context: Context, type: Description, written: NonNullable<Description["default"]>): string {
  const { scope } = context;
  const present = { ...presentOf(type), default: undefined };
  const input = literal(written);
  const value =
    depthOf(present) > 0
      ? `${scope.helper("$readOr")}(${emitShape(context, present)}, ${input}, options, ${emitReader(context)})`
      : attempt(context, present, input);
  const message = `inline-parse: the default ${input} is not ${expectedOf(present)}. Give WithDefault a literal that its type reads with no options.`;
  const body =
    written === "" && admitsEmptyText(present)
      ? 'return "";'
      : `${takesOptions(context, present) ? "options = { classes: options?.classes };" : ""}
        return ${value} ?? ${scope.helper("$refuse")}(${literal(message)});`;
  return scope.define(`defaultOf${pascalCase(type.name)}`, "options", body);
}

/** Whether no declared field holds a list or another record. */
export function isFlat({ fields }: RecordType): boolean {
  return fields.every(({ type }) => depthOf(type) === 0);
}

export const holdsDefault = remembered(
  (type: Description): boolean =>
    type.kind === "record" &&
    type.fields.some((field) => field.type.default !== undefined || (!field.isOptional && holdsDefault(field.type))),
);

/** Whether it is a list whose result can be far larger than its text. */
export function canOutgrow(type: Description): type is Sequence {
  return type.kind === "sequence" && type.rest !== undefined && weightOf(type.rest) !== undefined;
}

/** The bytes that a value takes at least, or `undefined` for one that cannot outgrow its text. */
const weightOf = remembered((type: Description): number | undefined => {
  if (isScalar(type)) return SCALARS[type.kind].weight;
  const inner = childrenOf(type).flatMap((child) => weightOf(child) ?? []);
  const heaviest = inner.reduce((left, right) => Math.max(left, right), 0);
  if (type.kind === "sequence") return LIST_BYTES + heaviest;
  // In JSON text, `{}` can stand for a record of any width.
  if (type.kind === "record" && type.fields.length > NARROW_RECORD) return FIELD_BYTES * type.fields.length;
  if (inner.length === 0) return undefined;
  // Which member of a union a text becomes is not known beforehand.
  return type.kind === "nullable" ? heaviest : 0;
});
