import type { Simple } from "../description.js";
import { emitBooleanWords } from "./boolean.js";
import { defineParser, type Context } from "./context.js";

export function emitSimple(context: Context, type: Simple): string {
  const general = `return ${context.scope.helper(`$${type.kind}`)}(input) ?? fallback;`;
  return defineParser(context, type, `${fastPath(type)}\n${general}`);
}

function fastPath({ kind }: Simple): string {
  if (kind === "string") return `if (typeof input === "string") return input === "" ? fallback : input;`;
  return kind === "boolean" ? emitBooleanWords() : "";
}
