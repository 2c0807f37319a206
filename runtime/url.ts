import { trimmedTextOf } from "./text.js";

export function parseUrl(input: unknown): URL | undefined {
  try {
    // Reading `href` throws for an object that only inherits from `URL.prototype`.
    if (input instanceof URL) return input.href ? input : undefined;
    const text = trimmedTextOf(input);
    // An absolute URL has a scheme, and looking for its colon spares most junk the cost of a throw.
    return text.includes(":") ? new URL(text) : undefined;
  } catch {
    return undefined;
  }
}
