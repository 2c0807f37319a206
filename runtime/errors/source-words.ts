// What a message says under a source or the option `key`: the name of a variable, and the traps of a form.
import type { ListShape } from "../read/list.js";
import { NO_KEYS } from "../read/record.js";
import { isBlank } from "../read/sources/form.js";
import { Branch } from "../read/steps.js";
import type { Part } from "../read/walk.js";
import { invalid, type Cause } from "./cause.js";

/** The name by which a place was sent, where that is not its path. */
export function labelOf({ name, holder, key, options }: Part): string | undefined {
  if (name !== undefined || !holder) return name;
  const outer = labelOf(holder);
  // What one variable holds has no variables inside.
  const isVariable = holder.input instanceof Branch || holder.input === NO_KEYS;
  if (typeof key !== "string") return outer && (isVariable ? `${outer}_${key}` : `${outer}[${key}]`);
  if (options?.source !== "env") return undefined;
  if (!outer) return `${holder.prefix ?? ""}${variableOf(key)}`;
  return isVariable ? `${outer}_${variableOf(key)}` : `${outer}.${key}`;
}

/** `maxHTTPConnections` gives `MAX_HTTP_CONNECTIONS`. */
function variableOf(key: string): string {
  return key.replace(/([\da-z](?=[A-Z])|[A-Z](?=[A-Z][a-z]{2}))|[\s-]+/g, "$1_").toUpperCase();
}

export function causeOfBlankElement({ holder, input, options }: Part): Cause | undefined {
  const list: Partial<ListShape> | undefined = holder?.shape;
  if (options?.source !== "form" || !isBlank(input) || !list?.rest || list.leading?.length !== 0) return undefined;
  const reason = "it is blank, as from a hidden input. Use a Set, which drops blanks, or let the elements be null";
  return { code: "missing", reason };
}

export function causeOfDecimalPoint({ shape, input, options }: Part): Cause | undefined {
  const hasPoint = typeof input === "string" && /^\s*-?\d*\.\d+\s*$/.test(input);
  if (options?.source !== "form" || !options.locale || !hasPoint) return undefined;
  if (shape.parse?.(input, undefined, { ...options, locale: undefined }) === undefined) return undefined;
  return invalid(
    `it has a decimal point, which is not the mark of ${options.locale}. An <input type="number"> always sends one, ` +
      'so give that field its own locale, as in fields: { price: { locale: "en" } }',
  );
}
