import type { Member, Union } from "../describe/description.js";
import { attempt as attemptOf, defineParser, type Context } from "./context.js";

/** From these sizes up, neighbouring integers share one value. */
const INEXACT_FROM: Partial<Record<Member["kind"], string>> = { number: "9007199254740992", float32: "16777216" };
const PASS_THROUGH: readonly Member["kind"][] = [
  "choice",
  "flags",
  "integer",
  "number",
  "float32",
  "bigint",
  "boolean",
];

export function emitUnion(context: Context, type: Union): string {
  const attempt = (member: Member): string => attemptOf(context, member);
  const hasString = type.members.some(({ kind }) => kind === "string");
  const exact = type.members.filter(({ kind }) => kind === "bigint" || kind === "decimal");

  // An input that already is a member's value is returned, even where an earlier member could read its text.
  const owners = type.members.filter(({ kind }) => PASS_THROUGH.includes(kind));
  const isOwned = owners.map((member) => `${attempt(member)} === input`).join(" || ");
  const passThrough =
    owners.length > 0 ? `if (typeof input !== "string" && input !== undefined && (${isOwned})) return input;` : "";

  const attempts = type.members.map((member) => {
    const limit = INEXACT_FROM[member.kind];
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
