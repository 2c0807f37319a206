import { isFormat } from "../formats.js";
import type { State } from "../messages.js";

export function formatOf(name: string | null): State["format"] {
  return isFormat(name) ? name : "auto";
}

export function toFragment({ type, options, format, inputs }: State): string {
  return `#${new URLSearchParams({ type, options, format, inputs })}`;
}

export function fromFragment(fragment: string): State | undefined {
  const fields = new URLSearchParams(fragment.slice(1));
  const type = fields.get("type");
  if (type === null) return undefined;
  const format = formatOf(fields.get("format"));
  return { type, options: fields.get("options") ?? "", format, inputs: fields.get("inputs") ?? "" };
}
