// Which member of a union a value is. The value is trusted to be one of them, so a test asks only what bears on its text.
import { isScalar, partsOfDescription, type Description, type Union } from "../../describe/description.js";
import { SCALARS } from "../../describe/scalars.js";
import { once, type Context } from "../context.js";
import { emitMemberTest } from "../scalars/choice.js";
import { emitPlainParser } from "../scalars/value-tests.js";
import { literal, pascalCase } from "../source.js";

/** An expression that tells whether the variable `value` is of this member. */
export function emitFit(context: Context, member: Description, union: Union): string {
  // A duration is written with its unit, so beside one it matters which numbers the others take.
  const isExact = partsOfDescription(union).some(({ kind }) => kind === "duration");
  return test(context, member, "value", isExact);
}

function test(context: Context, type: Description, value: string, isExact: boolean): string {
  const name = once(context, type, `fit ${isExact}`, () =>
    context.scope.define(`fits${pascalCase(type.name)}`, "value", `return ${conditionOf(context, type, isExact)};`),
  );
  return `${name}(${value})`;
}

function conditionOf(context: Context, type: Description, isExact: boolean): string {
  const { scope } = context;
  const hasTag = (tag: string): string => `${scope.helper("$tagOf")}(value) === ${literal(tag)}`;
  const holds = (part: Description, value: string, isOptional = false): string =>
    `(${isOptional ? `${value} === undefined || ` : ""}${test(context, part, value, isExact)})`;
  const fieldAt = (key: string): string => `${scope.helper("$ownField")}(value, ${literal(key)})`;
  switch (type.kind) {
    case "nullable":
      return `${type.absent === "null" ? "value === null || " : ""}${holds(type.present, "value", true)}`;
    case "union":
      return type.members.map((member) => holds(member, "value")).join(" || ");
    case "choice":
      return emitMemberTest(context, type);
    case "record": {
      const { fields, rest } = type;
      const others = `Object.keys(value).filter((key) => ![${fields.map(({ key }) => literal(key)).join(", ")}].includes(key))`;
      return [
        hasTag("Object"),
        ...fields.map(({ key, type, isOptional }) => holds(type, fieldAt(key), isOptional)),
        ...(rest ? [`${others}.every((key) => ${holds(rest, "value[key]", true)})`] : []),
      ].join(" && ");
    }
    case "sequence": {
      const { leading, required, rest, trailing, isSet, length } = type;
      const every = (items: string): string => `${items}.every((item) => ${rest && holds(rest, "item")})`;
      const within = (size: string): string =>
        length ? ` && ${size} >= ${length.min}${length.max === undefined ? "" : ` && ${size} <= ${length.max}`}` : "";
      if (isSet) return `${hasTag("Set")}${within("value.size")} && ${every("[...value]")}`;
      return [
        `Array.isArray(value) && value.length >= ${required + trailing.length}${within("value.length")}`,
        ...leading.map((part, index) => holds(part, `value[${index}]`, index >= required)),
        rest
          ? every(`value.slice(${leading.length}, value.length - ${trailing.length})`)
          : `value.length <= ${leading.length}`,
        ...trailing.map((part, index) => holds(part, `value[value.length - ${trailing.length - index}]`)),
      ].join(" && ");
    }
    case "custom":
      return "value !== undefined && value !== null";
    case "class":
      return 'typeof value === "object" && value !== null';
    case "flags":
      return 'typeof value === "number"';
    default: {
      const { base, temporal } = SCALARS[type.kind];
      if (base === "object") return hasTag(temporal ? `Temporal.${temporal}` : type.kind === "url" ? "URL" : "Date");
      const isChecked = isExact && base === "number" && isScalar(type);
      return `typeof value === "${base}"${isChecked ? ` && ${emitPlainParser(context, type)}(value) === value` : ""}`;
    }
  }
}
