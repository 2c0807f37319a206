// The fast path of a record: its keys are bound, and each field goes to its own parser.
import { depthOf, presentOf, type Description, type Field, type RecordType } from "../../describe/description.js";
import { emitBinding, hasExactKeys } from "./binding.js";
import { attempt, includesNull, once, type Context } from "../context.js";
import { emitAttempt, holdsRecords, knownOf, type Position } from "./fast-path.js";
import { emitOpening, emitQueryField, isQueryValue, readsJsonAlone, readsQuery } from "../query/reading.js";
import { emitReader } from "../shapes/reader.js";
import { explanationOf } from "../shapes/explanation.js";
import { emitShape, emitShared, holdsDefault, isFlat, objectOf } from "../shapes/shape.js";
import { isInherited, literal, member, pascalCase, propertyKey } from "../source.js";

/** Whether the fast path of a whole input needs no walker behind it. */
export function isComplete(context: Context, type: RecordType): boolean {
  if (readsQuery(context) && !readsJsonAlone(context, type)) return false;
  return !type.rest && isFlat(type) && !holdsDefault(type) && hasExactKeys(context, type);
}

/**
 * Names a function of the input, a fallback and the options. With `hasTemplate` the fallback stands in field by field,
 * and otherwise the record is all or nothing.
 */
export function emitRecord(
  context: Context,
  type: RecordType,
  position: Position,
  hasTemplate: boolean,
): string | undefined {
  if (type.rest) return undefined;
  const { source } = knownOf(context);
  // An input that is no record has no fields, and no source's rules hold for it.
  const takesAnyInput = hasTemplate && position === "whole" && isComplete(context, type);
  const giveUp =
    !hasTemplate && position === "whole" && isComplete(context, type) ? "return fallback;" : "return undefined;";
  // With no template either, there is nothing to make a record of, even where each field may be absent.
  const ifNoTemplate =
    takesAnyInput && checksTemplateInFields(context) && type.fields.every(mayBeLeftOut)
      ? "if (!template) return template;"
      : "";
  const binding = emitBinding(context, type, position, takesAnyInput ? ifNoTemplate : giveUp);
  if (binding === undefined) return undefined;
  const reader = (): string =>
    takesAnyInput && source ? `isBound ? ${emitReader(context)} : undefined` : emitReader(context);
  const opensText = position === "whole" && readsQuery(context) && hasExactKeys(context, type);
  const mayBeJson = opensText && isComplete(context, type);
  // Literals go first, so that a union leaves the wrong member before it has parsed what that holds.
  const isLiteral = ([, field]: [number, Field]): number => Number(presentOf(field.type).kind === "choice");
  const values = [...type.fields.entries()]
    .sort((left, right) => (hasTemplate ? 0 : isLiteral(right) - isLiteral(left)))
    .map(([index, field]) => emitField(context, field, index, hasTemplate, reader, mayBeJson));
  const body = [opensText ? emitOpening(context, mayBeJson) : "", binding, ...values, emitResult(context, type)].join(
    "\n",
  );
  const name = `to${pascalCase(type.name)}${hasTemplate ? "Like" : ""}`;
  return context.scope.define(name, `input, ${hasTemplate ? "template" : "fallback"}, options`, body);
}

/**
 * Names a function of the input and the options that gives the verdict on a record whose fast path is complete. Only a
 * field that is not plainly valid goes to the walker, with a report that is made at the first such field.
 */
export function emitJudgedRecord(context: Context, whole: Description, type: RecordType): string {
  const { scope } = context;
  const facts = objectOf({
    absent: whole.kind === "nullable" && literal(whole.absent),
    ...explanationOf(context, whole),
  });
  const start = `${emitShared(context, `shapeOf${pascalCase(type.name)}`, `return ${facts};`)}, input, options, ${emitReader(context)}`;
  const report = scope.define("startReport", "input, options", `return ${scope.helper("$startReport")}(${start});`);
  const values = type.fields.map(({ key, type: own, isOptional }, index) => {
    const [input, value] = [`input${index}`, `value${index}`];
    const isGiven = isOptional && own.default === undefined ? ` && ${input} !== undefined` : "";
    const field = `${literal(key)}, ${emitShape(context, own)}, ${input}${isOptional ? ", true" : ""}`;
    const unticked = isUntickedBox(context, { key, type: own, isOptional }) ? `${input} === undefined ? false : ` : "";
    return `let ${value} = ${unticked}${emitAttempt(context, own, input, "field")};
      if (${value} === undefined${isGiven}) {
        ${value} = ${scope.helper("$judgeField")}(record ?? (record = ${report}(input, options)), ${field});
      }`;
  });
  const finish = (result: string): string =>
    `record ? ${scope.helper("$verdictOf")}(record, ${result}) : { value: ${result} }`;
  const body = `${emitBinding(context, type, "whole", `return ${scope.helper("$judge")}(${start});`)}
    let record;
    ${values.join("\n")}
    ${emitResult(context, type, finish)}`;
  return scope.define(`judge${pascalCase(type.name)}`, "input, options", body);
}

export function templateParserOf(context: Context, type: RecordType, position: Position): string | undefined {
  return once(context, type, `template ${position}`, () => emitRecord(context, type, position, true));
}

/** As `emitAttempt`, for a record with a template. One that may be no object is then read as all or nothing. */
export function emitAttemptLike(
  context: Context,
  type: RecordType,
  [input, template]: [string, string],
  position: Position,
  mayLackTemplate: boolean,
): string | undefined {
  const name = templateParserOf(context, type, position);
  const like = name && `${name}(${input}, ${template}, options)`;
  if (!like || !mayLackTemplate) return like;
  return `(typeof ${template} === "object" && ${template} ? ${like} : ${emitAttempt(context, type, input, position)})`;
}

function emitField(
  context: Context,
  field: Field,
  index: number,
  hasTemplate: boolean,
  reader: () => string,
  mayBeJson: boolean,
): string {
  const { scope } = context;
  const { key, type, isOptional } = field;
  const [input, value] = [`input${index}`, `value${index}`];
  const standIn = (): string =>
    isInherited(key) ? `${scope.helper("$ownField")}(template, ${literal(key)})` : member("template", key);
  const mayLackTemplate = hasTemplate && checksTemplateInFields(context);
  if (readsQuery(context) && isQueryValue(type)) {
    const otherwise = { standIn: hasTemplate ? standIn() : undefined, mayLackTemplate };
    return emitQueryField(context, field, [input, value], otherwise, mayBeJson);
  }
  if (isSelfContained(context, type)) {
    if (!hasTemplate) return emitPart(context, type, input, value, isOptional);
    const orNull =
      isOptional && includesNull(type) ? `\nif (${value} === undefined && ${input} === null) ${value} = null;` : "";
    return `let ${value} = ${attempt(context, type, input)} ?? ${standIn()};${orNull}`;
  }

  const present = presentOf(type);
  const mayBeAbsent = isOptional || present !== type;
  const attemptOf = (): string | undefined =>
    hasTemplate && present.kind === "record"
      ? emitAttemptLike(context, present, [input, standIn()], "field", mayBeAbsent || isConfigured(context))
      : emitAttempt(context, type, input, "field");
  // In a form, blanks may clear such a record.
  const fast = present.kind === "record" && mayBeAbsent && knownOf(context).source === "form" ? undefined : attemptOf();
  const values = [emitShape(context, type), input, "options", reader(), isOptional];
  if (hasTemplate) values.push(...(mayLackTemplate ? ["template", `template && ${standIn()}`] : [true, standIn()]));
  const walked = `${value} = ${scope.helper("$readField")}(${values.join(", ")});`;
  const ifInvalid = `\nif (${value} === ${scope.helper("$invalid")}) return ${hasTemplate ? "template" : "fallback"};`;
  const slow = hasTemplate && !mayLackTemplate ? walked : walked + ifInvalid;
  // The walker binds the keys of a record that is given, and for that it must start from the whole input.
  const giveUp = holdsRecords(type) ? `if (${input} !== undefined) return undefined;` : "";
  const isLeftOut = isOptional && !hasTemplate && type.default === undefined;
  const first = isUntickedBox(context, field) ? `${input} === undefined && isBound ? false : ${fast}` : fast;
  if (!first && !isLeftOut) return `${giveUp}\nlet ${slow}`;
  const conditions = [first && `${value} === undefined`, isLeftOut && `${input} !== undefined`].filter(Boolean);
  const rest = isLeftOut && giveUp ? "return undefined;" : `${giveUp}\n${slow}`;
  return `let ${value}${first ? ` = ${first}` : ""};\nif (${conditions.join(" && ")}) {\n${rest}\n}`;
}

/** With these options, a template that turns out to be `null` or `undefined` makes its record all or nothing. */
export function isConfigured(context: Context): boolean {
  const { source, prefix, fields } = knownOf(context);
  return (source ?? prefix ?? fields) !== undefined;
}

/** A flat record under a source leaves that to the rules of each field, which saves it a second function. */
export function checksTemplateInFields(context: Context): boolean {
  const { type } = context.site;
  return type.kind === "record" && knownOf(context).source !== undefined && isComplete(context, type);
}

function mayBeLeftOut({ type, isOptional }: Field): boolean {
  return isOptional || type.kind === "nullable";
}

/** Half of all boxes are not sent, which is too common to ask the form's rules about. */
function isUntickedBox(context: Context, { type, isOptional }: Field): boolean {
  return knownOf(context).source === "form" && type.kind === "boolean" && !isOptional;
}

/** Whether a field or element is a scalar to which no rule applies but that for a missing value. */
export function isSelfContained(context: Context, type: Description): boolean {
  return depthOf(type) === 0 && type.default === undefined && !knownOf(context).source;
}

/** Statements that parse such a part into the variable `value`, or give up on the whole. They do what `resultOf` does. */
export function emitPart(
  context: Context,
  type: Description,
  input: string,
  value: string,
  isOptional: boolean,
): string {
  const parsed = attempt(context, type, input);
  if (!isOptional && type.kind !== "nullable")
    return `const ${value} = ${parsed};\nif (${value} === undefined) return fallback;`;
  const isMissing = `${context.scope.helper("$isMissing")}(${input})`;
  if (!isOptional && includesNull(type)) {
    return `const ${value} = ${parsed} ?? null;\nif (${value} === null && !${isMissing}) return fallback;`;
  }
  // An optional part is left out, unless it was given as `null`.
  const orGivenNull = includesNull(type) ? ` ?? (${input} === null ? null : undefined)` : "";
  return `const ${value} = ${parsed}${orGivenNull};\nif (${value} === undefined && !${isMissing}) return fallback;`;
}

/** One literal up to the first field that may be left out, and then assignments, which keep the declared order. */
export function emitResult({ scope }: Context, { fields }: RecordType, finish?: (result: string) => string): string {
  const firstAssigned = fields.findIndex(({ key, isOptional }) => isOptional || key === "__proto__");
  const inLiteral = firstAssigned < 0 ? fields : fields.slice(0, firstAssigned);
  const start = `{ ${inLiteral.map(({ key }, index) => `${propertyKey(key)}: value${index}`).join(", ")} }`;
  const end = `return ${finish?.("result") ?? "result"};`;
  if (firstAssigned < 0) return finish ? `const result = ${start};\n${end}` : `return ${start};`;

  const assignments = fields.map(({ key, isOptional }, index) => {
    const assign = isInherited(key)
      ? `${scope.helper("$defineField")}(result, ${literal(key)}, value${index});`
      : `${member("result", key)} = value${index};`;
    return isOptional ? `if (value${index} !== undefined) ${assign}` : assign;
  });
  return [`const result = ${start};`, ...assignments.slice(firstAssigned), end].join("\n");
}
