import { FORMATS, type Format, type State } from "../messages.js";

export function formatOf(name: string | null): Format {
  return FORMATS.find((format) => format === name) ?? "text";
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

/** An empty line of text is an input too, since the built-ins make something of it. */
export function inputsOf({ format, inputs }: State): string[] {
  if (inputs === "") return [];
  const pieces = inputs.replace(/\n$/, "").split(format === "env" ? /\n{2,}/ : "\n");
  return format === "text" ? pieces : pieces.filter((piece) => piece.trim() !== "");
}
