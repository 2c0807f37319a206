import { trimmedTextOf } from "./text.js";

/** `new URL` takes the host of `localhost:3000` for a scheme. A short telephone number looks the same. */
export const HOST_AND_PORT = /^(?!tel:|sms:)[a-z][a-z\d+.-]*:\d{1,5}(?:$|[#/?\\]|,\s*[\w.-]+:\d)/i;

export function parseUrl(input: unknown): URL | undefined {
  try {
    // Reading `href` throws for an object that only inherits from `URL.prototype`.
    if (input instanceof URL) return input.href ? input : undefined;
    const text = trimmedTextOf(input);
    // An absolute URL has a scheme, and looking for its colon spares most junk the cost of a throw.
    return text.includes(":") && !HOST_AND_PORT.test(text) ? new URL(text) : undefined;
  } catch {
    return undefined;
  }
}
