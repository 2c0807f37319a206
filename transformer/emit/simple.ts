import type { Simple } from "../describe/description.js";
import { emitBoolean } from "./boolean.js";
import { defineParser, type Context } from "./context.js";

export function emitSimple(context: Context, type: Simple): string {
  if (type.kind === "boolean") return emitBoolean(context, type);
  const fastPath =
    type.kind === "string" ? `if (typeof input === "string") return input === "" ? fallback : input;` : "";
  return defineParser(
    context,
    type,
    `${fastPath}\nreturn ${context.scope.helper(`$${type.kind}`)}(input) ?? fallback;`,
  );
}
