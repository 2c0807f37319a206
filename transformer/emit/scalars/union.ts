// A union of scalars.
import { isScalar, type Member, type Union } from "../../describe/description.js";
import { SCALARS } from "../../describe/scalars.js";
import { attempt, defineParser, type Context } from "../context.js";
import { hasRareSpellings, inexactFrom } from "../structures/rivals.js";

/** The members are tried in their order, and then again for their rare spellings. The walker reads every other union. */
export function emitUnion(context: Context, type: Union): string {
  const rare = context.isCommonOnly ? [] : type.members.filter(hasRareSpellings);
  const waits = rare[0] !== type.members.at(-1);
  const attempts = type.members.map((member) => {
    const result = [...emitYields(context, member, type), "value"].join(" ?? ");
    return `value = ${attempt(context, member, "input", context.parserOf(member, waits))};\nif (value !== undefined) return ${result};`;
  });
  const later = waits ? rare.map((member) => attempt(context, member)) : [];
  const end = `return ${[...later, "fallback"].join(" ?? ")};`;
  return defineParser(context, type, [emitPassThrough(context, type), "let value;", ...attempts, end].join("\n"));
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
