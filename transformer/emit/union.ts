import { isScalar, type Member, type Union } from "../describe/description.js";
import { SCALARS } from "../describe/scalars.js";
import { attempt as attemptOf, defineParser, type Context } from "./context.js";

export function emitUnion(context: Context, type: Union): string {
  const attempt = (member: Member): string => attemptOf(context, member);
  const hasString = type.members.some(({ kind }) => kind === "string");
  const exact = type.members.filter(({ kind }) => kind === "bigint" || kind === "decimal");

  // An input that already is a member's value is returned, even where an earlier member could read its text.
  const owners = type.members.filter((member) =>
    isScalar(member)
      ? !["string", "object"].includes(SCALARS[member.kind].base)
      : ["choice", "flags"].includes(member.kind),
  );
  const isOwned = owners.map((member) => `${attempt(member)} === input`).join(" || ");
  const passThrough =
    owners.length > 0 ? `if (typeof input !== "string" && input !== undefined && (${isOwned})) return input;` : "";

  const attempts = type.members.map((member) => {
    const limit = isScalar(member) && SCALARS[member.kind].inexactFrom;
    const result =
      limit && exact.length > 0
        ? `Math.abs(value) < ${limit} ? value : ${exact.map(attempt).join(" ?? ")} ?? value`
        : "value";
    // Splitting would lose the commas of a text that `string` keeps whole.
    const skipsText = hasString && member.kind === "sequence" ? 'typeof input === "string" ? undefined : ' : "";
    return `value = ${skipsText}${attempt(member)};\nif (value !== undefined) return ${result};`;
  });
  return defineParser(context, type, [passThrough, "let value;", ...attempts, "return fallback;"].join("\n"));
}
