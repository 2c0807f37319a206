import remapping from "@jridgewell/remapping";
import type { SourceMap } from "magic-string";

export const INLINE_MAP = /\/\/# sourceMappingURL=data:application\/json;base64,([\w+/=]+)\s*$/;

export function inlineMapOf(map: string): string {
  return `//# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString("base64")}`;
}

/** Leads the compiler's map, which ends in the rewritten text, on to the user's own. Its paths stay as they are. */
export function composeMaps(emitted: string, rewritten: SourceMap | string, keepsContent: boolean): string {
  const { mappings, names, sourcesContent } = remapping([emitted, rewritten.toString()], () => null);
  // A source map is a JSON object.
  const original = JSON.parse(emitted) as object;
  return JSON.stringify({ ...original, mappings, names, sourcesContent: keepsContent ? sourcesContent : undefined });
}
