// Tests of what a user's parser gave. They convert nothing, and no locale or override has a say in them.
import { isScalar, type Description, type Field, type Flags, type Scalar } from "../../describe/description.js";
import { emitMemberTest } from "./choice.js";
import type { Context } from "../context.js";
import { emitFlags } from "./flags.js";
import { emitScalar } from "./scalar.js";
import { member, pascalCase } from "../source.js";

export function emitPlainParser(context: Context, type: Scalar | Flags): string {
  const plain = { ...context, mayHaveLocale: false, mayHaveZone: false };
  return isScalar(type) ? emitScalar(plain, type) : emitFlags(plain, type);
}

/** An expression that tells whether the variable `value` has these fields. */
export function emitFieldTests(context: Context, fields: Field[]): string {
  return fields.map(({ key, type, isOptional }) => test(context, type, member("value", key), isOptional)).join(" && ");
}

function test(context: Context, type: Description, value: string, isOptional = false): string {
  const { scope } = context;
  const name = scope.once(type, "test", () =>
    scope.define(`is${pascalCase(type.name)}`, "value", `return ${conditionOf(context, type)};`),
  );
  return isOptional ? `(${value} === undefined || ${name}(${value}))` : `${name}(${value})`;
}

function conditionOf(context: Context, type: Description): string {
  switch (type.kind) {
    case "nullable":
      return `value === undefined || ${type.absent === "null" ? "value === null || " : ""}${test(context, type.present, "value")}`;
    case "union":
      return type.members.map((part) => test(context, part, "value")).join(" || ");
    case "choice":
      return emitMemberTest(context, type);
    case "record":
      return `typeof value === "object" && value !== null && ${emitFieldTests(context, type.fields)}`;
    case "sequence": {
      const { leading, required, rest, trailing } = type;
      const middle = `value.slice(${leading.length}, value.length - ${trailing.length})`;
      return [
        `Array.isArray(value) && value.length >= ${required + trailing.length}`,
        ...leading.map((part, index) => test(context, part, `value[${index}]`, index >= required)),
        rest ? `${middle}.every((item) => ${test(context, rest, "item")})` : `value.length <= ${leading.length}`,
        ...trailing.map((part, index) => test(context, part, `value[value.length - ${trailing.length - index}]`)),
      ].join(" && ");
    }
    case "class":
    case "custom":
      return "false";
    case "string":
      return 'typeof value === "string"';
    case "date":
    case "url":
      return `typeof value === "object" && ${emitPlainParser(context, type)}(value) !== undefined`;
    default:
      return `value !== undefined && ${emitPlainParser(context, type)}(value) === value`;
  }
}
