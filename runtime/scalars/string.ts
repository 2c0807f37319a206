import { textOf } from "./text.js";

export function parseString(input: unknown): string | undefined {
  return textOf(input) || undefined;
}
