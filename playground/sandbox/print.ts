const WIDTH = 34;
const DEEPEST = 8;

/** Writes a value much as it would be written in source. */
export function print(value: unknown, depth = 0): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : String(value);
  if (value instanceof Date) return value.toJSON()?.replace(".000Z", "Z") ?? "Invalid Date";
  if (depth > DEEPEST) return "…";

  const inner = (part: unknown): string => print(part, depth + 1);
  if (Array.isArray(value)) return enclose("[", value.map(inner), "]");
  if (value instanceof Set) return `Set ${inner([...value])}`;
  if (value instanceof URLSearchParams || value instanceof FormData) return inner(Object.fromEntries(value));
  const className = Object.getPrototypeOf(value)?.constructor?.name ?? "Object";
  const fields = Object.entries(value).map(([key, part]) => `${printKey(key)}: ${inner(part)}`);
  if (className === "Object") return fields.length > 0 ? enclose("{ ", fields, " }") : "{}";
  return `${className} ${fields.length > 0 ? enclose("{ ", fields, " }") : inner(String(value))}`;
}

function printKey(key: string): string {
  return /^[a-z_$][\w$]*$/i.test(key) ? key : JSON.stringify(key);
}

function enclose(open: string, parts: string[], close: string): string {
  const line = open + parts.join(", ") + close;
  if (line.length <= WIDTH && !line.includes("\n")) return line;
  return `${open.trim()}\n${parts.join(",\n").replace(/^/gm, "  ")}\n${close.trim()}`;
}
