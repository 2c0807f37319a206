import type { Part } from "../structures/parts.js";
import { membersOf, type Source } from "./source.js";

export const ENV: Source = {
  defaults: { keys: "loose" },
  prepare: dropQuotes,
  // So that a message names each variable that must be set.
  entersAbsentRecords: true,
  readsJsonRecords: true,
  nameOf: variableOf,
};

/** Docker's `--env-file` and a Windows shell keep the quotes that others drop. A piece of a value has none of its own. */
function dropQuotes(part: Part, holder: Part | undefined): void {
  const { shape, input } = part;
  if (typeof input !== "string" || typeof holder?.input === "string") return;
  const text = input.trim();
  const quote = text[0];
  if ((quote !== '"' && quote !== "'") || text.indexOf(quote, 1) !== text.length - 1) return;
  if (!membersOf(shape).some(({ kind }) => kind === "string")) part.input = text.slice(1, -1);
}

/** `maxHTTPConnections` gives `MAX_HTTP_CONNECTIONS`. */
function variableOf(key: string): string {
  return key.replace(/([\da-z](?=[A-Z])|[A-Z](?=[A-Z][a-z]{2}))|[\s-]+/g, "$1_").toUpperCase();
}
