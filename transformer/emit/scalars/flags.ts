import { unite } from "../../../runtime/scalars/flags.js";
import type { Flags } from "../../describe/description.js";
import { defineParser, type Context } from "../context.js";
import { literal } from "../source.js";

export function emitFlags(context: Context, type: Flags): string {
  // eslint-disable-next-line inline-parse/no-raw-parse -- the members of Flags are numbers
  const declared = type.members.options.reduce((all, { value }) => unite(all, Number(value)), 0);
  const member = context.parserOf(type.members);
  return defineParser(
    context,
    type,
    `return ${member}(input) ?? ${context.scope.helper("$flags")}(input, ${member}, ${literal(declared)}) ?? fallback;`,
  );
}
