// How a record is made from the values of its fields.
import type { RecordType } from "../describe/description.js";
import type { Context } from "./context.js";
import { isInherited, literal, member, pascalCase, propertyKey } from "./source.js";

/** One literal up to the first field that may be left out, and then assignments, which keep the declared order. */
export function emitResult(
  { scope }: Context,
  { fields }: RecordType,
  valueAt = (index: number): string => `value${index}`,
): string {
  const firstAssigned = fields.findIndex(({ key, isOptional }) => isOptional || key === "__proto__");
  const inLiteral = firstAssigned < 0 ? fields : fields.slice(0, firstAssigned);
  const start = `{ ${inLiteral.map(({ key }, index) => `${propertyKey(key)}: ${valueAt(index)}`).join(", ")} }`;
  if (firstAssigned < 0) return `return ${start};`;

  const assignments = fields.map(({ key, isOptional }, index) => {
    const value = valueAt(index);
    const assign = isInherited(key)
      ? `${scope.helper("$defineField")}(result, ${literal(key)}, ${value});`
      : `${member("result", key)} = ${value};`;
    return isOptional ? `if (${value} !== undefined) ${assign}` : assign;
  });
  return [`const result = ${start};`, ...assignments.slice(firstAssigned), "return result;"].join("\n");
}

/** A shape's `build`. */
export function emitBuild(context: Context, type: RecordType): string {
  const body = emitResult(context, type, (index) => `values[${index}]`);
  return context.scope.define(`build${pascalCase(type.name)}`, "values", body);
}
