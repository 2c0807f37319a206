const WIDTH = 34;
const MAX_DEPTH = 8;

/** Writes a value much as it would be written in source. */
export function print(value: unknown, depth = 0): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : String(value);
  if (value instanceof Date) return value.toJSON()?.replace(".000Z", "Z") ?? "Invalid Date";
  if (depth > MAX_DEPTH) return "…";

  const inner = (part: unknown): string => print(part, depth + 1);
  if (Array.isArray(value)) return enclose("[", value.map(inner), "]");
  if (value instanceof Set) return `Set ${inner([...value])}`;
  if (value instanceof URLSearchParams || value instanceof FormData) return inner(Object.fromEntries(value));
  if (value instanceof Map) {
    const entries = [...value].map(([key, part]) => `${inner(key)} => ${inner(part)}`);
    return `Map ${inBraces(entries)}`;
  }
  const printFields = (entries: [string, unknown][]): string =>
    inBraces(entries.map(([key, part]) => `${printKey(key)}: ${inner(part)}`));
  const className = Object.getPrototypeOf(value)?.constructor?.name ?? "Object";
  const own = Object.entries(value);
  if (className === "Object") return printFields(own);
  if (own.length > 0) return `${className} ${printFields(own)}`;
  // Private fields cannot be read from here, so the class is shown by what it makes public.
  if (value.toString !== Object.prototype.toString) return `${className} ${inner(String(value))}`;
  if ("toJSON" in value && typeof value.toJSON === "function") return `${className} ${inner(value.toJSON())}`;
  const getters = getterEntriesOf(value);
  return `${className} ${getters.length > 0 ? printFields(getters) : "{ no public fields }"}`;
}

function getterEntriesOf(value: object, prototype: object | null = Object.getPrototypeOf(value)): [string, unknown][] {
  if (!prototype || prototype === Object.prototype) return [];
  const entries = Object.entries(Object.getOwnPropertyDescriptors(prototype)).flatMap(
    ([key, { get }]): [string, unknown][] => {
      try {
        return get ? [[key, get.call(value)]] : [];
      } catch {
        // The value was parsed all the same.
        return [];
      }
    },
  );
  return [...entries, ...getterEntriesOf(value, Object.getPrototypeOf(prototype))];
}

function inBraces(parts: string[]): string {
  return parts.length > 0 ? enclose("{ ", parts, " }") : "{}";
}

function printKey(key: string): string {
  return /^[a-z_$][\w$]*$/i.test(key) ? key : JSON.stringify(key);
}

function enclose(open: string, parts: string[], close: string): string {
  const line = open + parts.join(", ") + close;
  if (line.length <= WIDTH && !line.includes("\n")) return line;
  return `${open.trim()}\n${parts.join(",\n").replace(/^/gm, "  ")}\n${close.trim()}`;
}
