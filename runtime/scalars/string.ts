import { hasLostDigits, textOf } from "./text.js";

export function parseString(input: unknown): string | undefined {
  return hasLostDigits(input) ? undefined : textOf(input) || undefined;
}

export function parseChar(input: unknown): string | undefined {
  const text = textOf(input);
  const units = (text.codePointAt(0) ?? 0) > 0xffff ? 2 : 1;
  return text.length === units ? text : undefined;
}
