import { isScalar, type Member, type Union } from "../describe/description.js";
import { SCALARS } from "../describe/scalars.js";
import { attempt, defineParser, type Context } from "./context.js";
import { hasFurtherReadings, hasRivals, inexactFrom } from "./rivals.js";
import { emitOwnOutline } from "./shape.js";

export function emitUnion(context: Context, type: Union): string {
  if (hasRivals(type)) {
    const outline = emitOwnOutline(context, type);
    return defineParser(
      context,
      type,
      `return ${context.scope.helper("$bestFit")}(${outline}, input, options) ?? fallback;`,
    );
  }
  const hasString = type.members.some(({ kind }) => kind === "string");
  const { scope } = context;
  // Records that a tag tells apart never take the same input.
  const waits = type.members.slice(0, -1).some((member) => member.kind !== "record" && hasFurtherReadings(member));
  const attempts = type.members.map((member) => {
    // Splitting would lose the commas of a text that `string` keeps whole.
    const skipsText = hasString && member.kind === "sequence" ? 'typeof input === "string" ? undefined : ' : "";
    const result = [...emitYields(context, member, type), "value"].join(" ?? ");
    const defers =
      waits && hasFurtherReadings(member)
        ? `if (${scope.helper("$tookFurther")}(mark)) later = later ?? value;\nelse `
        : "";
    return `value = ${skipsText}${attempt(context, member)};\n${defers}if (value !== undefined) return ${result};`;
  });
  const start = waits ? `let value, later, mark = ${scope.helper("$markFurther")}();` : "let value;";
  const end = `return ${waits ? `${scope.helper("$further")}(later) ?? ` : ""}fallback;`;
  return defineParser(context, type, [emitPassThrough(context, type), start, ...attempts, end].join("\n"));
}

/** An input that already is a member's value is returned, even where an earlier member could read its text. */
function emitPassThrough(context: Context, { members }: Union): string {
  const owners = members.filter((member) =>
    isScalar(member)
      ? !["string", "object"].includes(SCALARS[member.kind].base)
      : member.kind === "choice" || member.kind === "flags",
  );
  const isOwned = owners.map((member) => `Object.is(${attempt(context, member)}, input)`).join(" || ");
  return isOwned && `if (typeof input !== "string" && input !== undefined && (${isOwned})) return input;`;
}

/** Expressions that give the value of a member which keeps what `value`, a number, has lost. */
function emitYields(context: Context, member: Member, { members }: Union): string[] {
  const limit = inexactFrom(member);
  if (limit === undefined) return [];
  const yieldIf = (condition: () => string, ...kept: string[]): string[] => {
    const keepers = members.filter((other) => isScalar(other) && kept.includes(SCALARS[other.kind].keeps ?? ""));
    const first = keepers.map((keeper) => attempt(context, keeper)).join(" ?? ");
    return first ? [`(${condition()} ? ${first} : undefined)`] : [];
  };
  // Among literals, `"007"` is itself.
  const isNumber = member.kind === "choice" ? 'typeof value !== "string" && ' : "";
  return [
    ...yieldIf(() => `${isNumber}${context.scope.helper("$hasLeadingZero")}(input)`, "text"),
    ...(limit < Infinity
      ? yieldIf(() => `typeof input !== "number" && Math.abs(value) >= ${limit}`, "digits", "text")
      : []),
  ];
}
