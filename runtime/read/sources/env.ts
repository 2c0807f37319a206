// Environment variables.
import { openJson } from "../json.js";
import { looksLikeJsonObject } from "../paths.js";
import type { Source } from "../reader.js";
import { enterRecord } from "../record.js";
import { holdsOnlyRecords } from "../shape.js";
import { isIgnored, type Part } from "../walk.js";

export const ENV: Source = { prepare, ignores, open: (record, text) => openJson(record, text, "{"), isLoose: true };

function prepare(part: Part): void {
  dropQuotes(part);
  // So that a message names each variable that must be set.
  enterRecord(part);
}

/** Docker's `--env-file` and a Windows shell keep the quotes that others drop. A piece of a value has none of its own. */
function dropQuotes(part: Part): void {
  const { shape, input, key, holder } = part;
  if (typeof input !== "string" || shape.keepsText || (typeof key === "number" && typeof holder?.input === "string")) {
    return;
  }
  const text = input.trim();
  const quote = text[0];
  if ((quote !== '"' && quote !== "'") || text.indexOf(quote, 1) !== text.length - 1) return;
  part.input = text.slice(1, -1);
  if (isIgnored(part)) part.input = undefined;
}

/** A record's own variable counts only as JSON, since another program may use its name, as in `DEBUG=express:*`. */
function ignores({ shape, input, key, isJson }: Part): boolean {
  const isVariable = typeof key === "string" && typeof input === "string" && !isJson;
  return isVariable && holdsOnlyRecords(shape) && !looksLikeJsonObject(input);
}
