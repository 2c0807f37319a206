import { textOf } from "./text.js";

export function parseChar(input: unknown): string | undefined {
  const text = textOf(input);
  const units = (text.codePointAt(0) ?? 0) > 0xffff ? 2 : 1;
  return text.length === units ? text : undefined;
}
