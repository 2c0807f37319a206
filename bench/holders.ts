// The objects in which a record's texts really arrive.
import querystring from "node:querystring";
import type { Input } from "./workloads.js";

export type Holder = "params" | "querystring" | "form" | "env" | "json";

/** The input anew. V8 keeps the hash and the integer value of a string that it has seen. */
export function fresh(input: Input, holder?: Holder): unknown {
  if (typeof input === "string") {
    const text = Buffer.from(input).toString();
    if (holder === "json") return JSON.parse(text);
    // Only text can repeat a key.
    return holder === "params" ? new URLSearchParams(text) : text;
  }
  // Fresh cells are text.
  const pairs = Object.entries(input).map(([key, cell]) => [key, fresh(cell) as string]);
  const query = (): string => new URLSearchParams(pairs).toString();
  switch (holder) {
    case "params":
      return new URLSearchParams(query());
    case "querystring":
      return querystring.parse(query());
    case "form": {
      const form = new FormData();
      for (const [key, cell] of new URLSearchParams(query())) form.append(key, cell);
      return form;
    }
    case "env":
      // There is only one, so every call reads the last texts. Each read makes a new string.
      return Object.assign(process.env, input);
    default:
      return Object.fromEntries(pairs);
  }
}
