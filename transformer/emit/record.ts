import { depthOf, presentOf, type Field, type RecordType } from "../describe/description.js";
import { attempt, defineParser, emitPart, includesNull, once, type Context } from "./context.js";
import { emitLayout, takesPaths } from "./layout.js";
import { emitOwnOutline } from "./shape.js";
import { literal, member, pascalCase, propertyKey } from "./source.js";

/** Past this width no engine optimises the direct reading, and its one long condition overflows the compiler's stack. */
const MAX_DIRECT_FIELDS = 200;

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

/** Statements that put each field's unparsed value in a variable of its own. */
function emitReading(context: Context, type: RecordType, otherwise: string): string {
  const { scope } = context;
  const { fields } = type;
  const inputs = fields.map((_field, index) => `input${index}`);
  const keys = fields.map(({ key }) => literal(key));
  const read = takesPaths(type)
    ? `${scope.helper("$paths")}(input, ${emitLayout(context, type)}, options)`
    : `${scope.helper("$fields")}(input, [${keys.join(", ")}], options)`;
  const general = `const fields = ${read};
    if (fields !== undefined) {
      ${[...inputs, "options"].map((input, index) => `${input} = fields[${index}];`).join("\n")}
    }
    ${otherwise}`;
  if (fields.length > MAX_DIRECT_FIELDS || fields.some(({ key }) => isInherited(key)))
    return `let ${inputs.join(", ")};\n${general}`;
  return `let ${inputs.join(", ")}, isRead = false;
    // A plain object is read directly, as long as it can inherit none of the keys. A getter or a proxy may throw.
    try {
      const base = Object.prototype;
      if (typeof input === "object" && input !== null && options?.keys !== "loose" && Object.getPrototypeOf(input) === base) {
        ${fields.map(({ key }, index) => `input${index} = ${member("input", key)};`).join("\n")}
        isRead = !(${keys.map((key) => `${key} in base`).join(" || ")})${emitHasNoPaths(context, type)};
      }
    } catch {}
    if (!isRead) {
      ${general}
    }`;
}

/** Keys need not be searched for paths where each list and record is evidently filled by its own. */
function emitHasNoPaths({ scope }: Context, { fields }: RecordType): string {
  const filled = fields.flatMap(({ type }, index) => {
    if (depthOf(type) === 0) return [];
    const isGiven = `!${scope.helper("$isMissing")}(input${index})`;
    return presentOf(type).kind === "sequence" ? isGiven : `typeof input${index} === "object" && ${isGiven}`;
  });
  return filled.length > 0 ? ` && (${filled.join(" && ")} || !${scope.helper("$hasPathKeys")}(input))` : "";
}

/** One literal up to the first field that may be left out, and then assignments, which keep the declared order. */
function emitResult({ scope }: Context, { fields }: RecordType): string {
  const firstAssigned = fields.findIndex(({ key, isOptional }) => isOptional || key === "__proto__");
  const inLiteral = firstAssigned < 0 ? fields : fields.slice(0, firstAssigned);
  const start = `{ ${inLiteral.map(({ key }, index) => `${propertyKey(key)}: value${index}`).join(", ")} }`;
  if (firstAssigned < 0) return `return ${start};`;

  const assignments = fields.map(({ key, isOptional }, index) => {
    const value = `value${index}`;
    const assign = isInherited(key)
      ? `${scope.helper("$defineField")}(result, ${literal(key)}, ${value});`
      : `${member("result", key)} = ${value};`;
    return isOptional ? `if (${value} !== undefined) ${assign}` : assign;
  });
  return [`const result = ${start};`, ...assignments.slice(firstAssigned), "return result;"].join("\n");
}

/** A list, and not `key in Object.prototype`, so that the output does not depend on the process that compiles. */
function isInherited(key: string): boolean {
  return /^(?:__proto__|__(?:define|lookup)[GS]etter__|constructor|hasOwnProperty|isPrototypeOf|propertyIsEnumerable|to(?:Locale)?String|valueOf)$/.test(
    key,
  );
}
