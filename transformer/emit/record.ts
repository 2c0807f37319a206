import { depthOf, presentOf, type Field, type RecordType } from "../describe/description.js";
import { attempt, defineParser, emitPart, includesNull, once, type Context } from "./context.js";
import { emitReading } from "./reading.js";
import { emitResult } from "./result.js";
import { emitOwnOutline } from "./shape.js";
import { isInherited, literal, member, pascalCase } from "./source.js";

/** All or nothing. */
export function emitRecord(context: Context, type: RecordType): string {
  // Literals go first, so that a union leaves the wrong member before it has parsed what that holds.
  const isLiteral = ([, field]: [number, Field]): number => Number(presentOf(field.type).kind === "choice");
  const values = [...type.fields.entries()]
    .sort((left, right) => isLiteral(right) - isLiteral(left))
    .map(([index, field]) => emitPart(context, field.type, `input${index}`, `value${index}`, field.isOptional));
  const body = [emitReading(context, type, "else return fallback;"), ...values, emitResult(context, type)];
  return defineParser(context, type, body.join("\n"));
}

/** Only the input can tell its keys, so the runtime walks them. */
export function emitDictionary(context: Context, type: RecordType): string {
  const read = `${context.scope.helper("$dictionary")}(${emitOwnOutline(context, type)}, input, options)`;
  return defineParser(context, type, `return ${read} ?? fallback;`);
}

/** The parser for `to`, whose fallback stands in field by field. A nullable record's fallback may be no record. */
export function emitTemplateParser(context: Context, type: RecordType, isNullable: boolean): string {
  return once(context, type, `template ${isNullable}`, () => {
    const values = type.fields.map((field, index) => {
      const value = `let value${index} = ${valueOrTemplate(context, field, `input${index}`)};`;
      const keepsNull = `\nif (value${index} === undefined && input${index} === null) value${index} = null;`;
      return field.isOptional && includesNull(field.type) ? value + keepsNull : value;
    });
    const body = [
      isNullable
        ? `if (typeof template !== "object" || template === null) return ${context.parserOf(type)}(input, template, options);`
        : "",
      emitReading(context, type, ""),
      ...values,
      emitResult(context, type),
    ];
    return context.scope.define(`to${pascalCase(type.name)}Like`, "input, template, options", body.join("\n"));
  });
}

function valueOrTemplate(context: Context, { key, type, isOptional }: Field, input: string): string {
  const { scope } = context;
  const standIn = isInherited(key)
    ? `${scope.helper("$ownField")}(template, ${literal(key)})`
    : member("template", key);
  const present = presentOf(type);
  if (present.kind === "record" && !present.rest) {
    return `${emitTemplateParser(context, present, isOptional || present !== type)}(${input}, ${standIn}, options)`;
  }
  const depth = depthOf(type);
  return `${attempt(context, type, input)} ?? ${depth > 0 ? `${scope.helper("$copy")}(${standIn}, ${depth})` : standIn}`;
}
