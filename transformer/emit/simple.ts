import { FALSE_WORDS, TRUE_WORDS } from "../../runtime/boolean.js";
import type { Simple } from "../description.js";
import { defineParser, type Context } from "./context.js";
import { emitWords, type Word } from "./words.js";

export function emitSimple(context: Context, type: Simple): string {
  const general = `return ${context.scope.helper(`$${type.kind}`)}(input) ?? fallback;`;
  return defineParser(context, type, `${fastPath(type)}\n${general}`);
}

function fastPath({ kind }: Simple): string {
  if (kind === "string") return `if (typeof input === "string") return input === "" ? fallback : input;`;
  if (kind !== "boolean") return "";
  const meaning =
    (value: boolean) =>
    (text: string): Word => ({ text, value, inAnyCase: true });
  return emitWords([...TRUE_WORDS.map(meaning(true)), ...FALSE_WORDS.map(meaning(false))]);
}
