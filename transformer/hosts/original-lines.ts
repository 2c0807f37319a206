import remapping from "@jridgewell/remapping";
import type { Rewritten } from "../apply/apply-to-text.js";

/**
 * Bun and Metro read no source map from a plugin, so each of the user's lines is put back at its number. Added code comes as
 * whole lines between statements, has its semicolons, and has comments only on lines of their own.
 */
export function onOriginalLines(rewritten: Rewritten): string {
  const { mappings } = remapping(rewritten.map().toString(), () => null, { decodedMappings: true });
  const lines: string[] = [];
  let added = "";
  for (const [index, line] of rewritten.code.split("\n").entries()) {
    const segment = mappings[index]?.[0];
    const original = typeof segment === "object" ? segment[2] : undefined;
    if (original === undefined) {
      if (!/^\s*(?:\/\/|$)/.test(line)) added += ` ${line.trim()}`;
      continue;
    }
    lines[original] = (lines[original] ?? "") + (added && `;${added};`) + line;
    added = "";
  }
  return [...lines, added].join("\n");
}
