// `toQuery`: for each part of a type, a function that turns its value into the tree of texts which the runtime spells.
import { childrenOf, depthOf, isScalar, partsOfDescription, presentOf } from "../../describe/description.js";
import type { Description, Field, Member, RecordType, Sequence, Union } from "../../describe/description.js";
import { Refusal } from "../../describe/refusal.js";
import { SCALARS } from "../../describe/scalars.js";
import { includesNull, once, type Context } from "../context.js";
import { admitsEmptyText, objectOf } from "../shapes/shape.js";
import { literal, pascalCase } from "../source.js";
import { hasRivals } from "../structures/rivals.js";
import { splitsInQuery } from "./lists.js";
import { emitFit } from "./members.js";

const PARAMETERS = "value, settings, defaults";

export function emitToQuery(context: Context): string {
  const { scope, site } = context;
  const type = presentOf(site.type);
  checkIsWritable(type);
  const entries =
    type.kind === "record"
      ? emitEntries(context, type, "options", "options?.defaults")
      : `${emitWriter(context, type)}(value, options).entries`;
  const orNone = type === site.type ? entries : `value ? ${entries} : []`;
  const body = `return ${scope.helper("$queryOf")}(${orNone});`;
  return scope.define(`toQueryOf${pascalCase(type.name)}`, "value, options", body);
}

function checkIsWritable(type: Member | Union): void {
  if (!membersOf(type).every(({ kind }) => kind === "record")) {
    throw new Refusal(`toQuery writes a record, and ${type.name} is none`, "Put it in a field, as in { value: Type }");
  }
  const unwritable = partsOfDescription(type).find(({ kind }) => ["file", "blob", "unknown"].includes(kind));
  if (unwritable) {
    const remedy = "Leave that field out of the type with Omit, or give it a type that has text";
    throw new Refusal(`toQuery cannot write ${unwritable.name}, which has no text that reads back`, remedy);
  }
}

function membersOf(type: Member | Union): Member[] {
  return type.kind === "union" ? type.members : [type];
}

/** Names the `Write` of a type. `others` stand at the same place in other members of a union, and may take its spellings. */
function emitWriter(context: Context, whole: Description, others: Member[] = []): string {
  const { scope } = context;
  const type = presentOf(whole);
  if (isScalar(type)) return scope.helper(SCALARS[type.kind].writer ?? "$plainText");
  if (type.kind === "choice" || type.kind === "flags") return scope.helper("$plainText");
  const emit = (): string => {
    const define = (result: string): string =>
      scope.define(`write${pascalCase(type.name)}`, PARAMETERS, `return ${result};`);
    switch (type.kind) {
      case "union":
        return emitUnion(context, type, others, define);
      case "record":
        return define(emitRecord(context, type, others));
      case "sequence":
        return define(emitList(context, type, others, includesNull(whole)));
      default:
        return define(emitOwnText(context, type));
    }
  };
  const all = partsOfDescription(context.site.type);
  return once(context, whole, `write ${others.map((other) => all.indexOf(other)).join()}`, emit);
}

/** The members of `candidates` that could be read where `own` was written. */
function rivalsOf(own: Description, candidates: (Description | undefined)[]): Member[] {
  const members = candidates.flatMap((candidate) => (candidate ? membersOf(presentOf(candidate)) : []));
  return [...new Set(members)].filter((member) => !membersOf(presentOf(own)).includes(member));
}

function emitOwnText({ scope }: Context, { name }: Description): string {
  return `${scope.helper("$ownText")}(value, ${literal(name)})`;
}

/** A dictionary is written whole, since no template fills it. */
function emitEntries(
  context: Context,
  { fields, rest }: RecordType,
  settings: string,
  defaults: string,
  others: Member[] = [],
): string {
  const { scope } = context;
  const records = others.filter((other) => other.kind === "record");
  const writerAt = (type: Description, key?: string): string => {
    const candidates = records.map((other) => other.fields.find((field) => field.key === key)?.type ?? other.rest);
    return emitWriter(context, type, rivalsOf(type, candidates));
  };
  const each = fields.map(
    ({ key, type }) => `[${literal(key)}, ${writerAt(type, key)}${type.default === undefined ? "" : ", true"}]`,
  );
  const declared = `[${each.join(", ")}]`;
  const all = rest ? `${scope.helper("$withEntries")}(${declared}, value, ${writerAt(rest)})` : declared;
  return `${scope.helper("$queryEntries")}(${all}, value, ${settings}${rest ? "" : `, ${defaults}`})`;
}

function emitRecord(context: Context, type: RecordType, others: Member[]): string {
  const { scope } = context;
  const { fields, rest } = type;
  // A list that is not split takes any text as its one element.
  const isBesideText = others.flatMap(partsOutsideRecords).some(takesAnyText);
  const values = [
    emitEntries(context, type, "settings", "defaults", others),
    rest ? "undefined" : "defaults",
    isBesideText,
  ];
  const record = `${scope.helper("$queryRecord")}(${values.join(", ")})`;
  const holders = fields
    .filter((field) => depthOf(field.type) > 0 && (rest || fields.some(({ key }) => key.startsWith(`${field.key}.`))))
    .map(({ key }) => literal(key));
  return holders.length > 0 ? `${scope.helper("$withoutPaths")}(${record}, [${holders.join(", ")}])` : record;
}

function partsOutsideRecords(type: Description): Description[] {
  return type.kind === "record" ? [] : [type, ...childrenOf(type).flatMap(partsOutsideRecords)];
}

function takesAnyText(type: Description): boolean {
  if (type.kind !== "text") return ["string", "custom", "class"].includes(type.kind);
  return !type.text?.base && !type.text?.checks.some(({ kind }) => kind === "email" || kind === "url");
}

function needsNoKey({ type, isOptional }: Field): boolean {
  return isOptional || type.kind === "nullable" || type.default !== undefined;
}

function emitList(context: Context, type: Sequence, others: Member[], isNullable: boolean): string {
  const { leading, required, rest, trailing } = type;
  const elements = others.flatMap((other) => (other.kind === "sequence" ? childrenOf(other) : []));
  const writerOf = (part: Description): string => emitWriter(context, part, rivalsOf(part, elements));
  const writersOf = (types: Description[]): string => `[${types.map(writerOf).join(", ")}]`;
  const writers = [
    leading.length > 0 && `${writersOf(leading)}[index]`,
    trailing.length > 0 && `${writersOf(trailing)}[index - length + ${trailing.length}]`,
    rest && writerOf(rest),
  ].filter(Boolean);
  const mayBeAbsent = (element: Description, index: number): boolean =>
    element.kind === "nullable" || (index >= required && index < leading.length);
  const facts = {
    splits: splitsInQuery(type),
    isClearedByBlank: !!rest && required + trailing.length === 0 && !isNullable && others.length === 0,
    losesEmptyText: childrenOf(type).some(
      (part, index) => mayBeAbsent(part, index) && admitsEmptyText(presentOf(part)),
    ),
    losesNull: leading.slice(required).some(includesNull),
    isInUnion: others.length > 0,
    isBesideText: others.some(takesAnyText),
    isBesideRecord: others.some((other) => other.kind === "record" && other.fields.every(needsNoKey)),
  };
  const given = objectOf(Object.fromEntries(Object.entries(facts).map(([name, isTrue]) => [name, isTrue && "true"])));
  const writerAt = `(index, length) => ${writers.join(" ?? ") || "undefined"}`;
  return `${context.scope.helper("$queryList")}(value, settings, ${writerAt}, ${given})`;
}

/** A union is written whole, so no member is given the defaults. */
function emitUnion(context: Context, union: Union, others: Member[], define: (result: string) => string): string {
  const { scope } = context;
  const { members } = union;
  // Records that a tag tells apart never take each other's spellings.
  const isAmbiguous = hasRivals(union);
  const writerOf = (member: Member): string => {
    const beside = members.filter(
      (other) => other !== member && (isAmbiguous || other.kind !== "record" || member.kind !== "record"),
    );
    return emitWriter(context, member, [...beside, ...others]);
  };
  const [only, second] = new Set(members.map(writerOf));
  if (only && !second && depthOf(union) === 0) return only;

  const isCustom = ({ kind }: Member): boolean => kind === "class" || kind === "custom";
  const written = (member: Member): string => `${writerOf(member)}(value, settings)`;
  const singles = members
    .filter((member) => depthOf(member) === 0 && !isCustom(member))
    .map((member) => `${emitFit(context, member, union)} ? ${written(member)} : `);
  const ownText = emitOwnText(context, union);
  // An instance may have the fields of a record beside it.
  const isInstance = (): string => `!Array.isArray(value) && ${scope.helper("$hasOwnText")}(value)`;
  const groups = members
    .filter((member) => depthOf(member) > 0)
    .map((member) => `${emitFit(context, member, union)} && ${written(member)}`);
  if (groups.length === 0) return define(singles.join("") + ownText);
  const instance = members.some(isCustom) ? `${isInstance()} ? ${ownText} : ` : "";
  const misfit = `inline-parse: toQuery was given a value that is no ${union.name}. Check where it was cast.`;
  const otherwise = members.some(isCustom) ? ownText : `${scope.helper("$refuse")}(${literal(misfit)})`;
  return define(`${singles.join("")}${instance}${scope.helper("$fullest")}([${groups.join(", ")}]) ?? ${otherwise}`);
}
