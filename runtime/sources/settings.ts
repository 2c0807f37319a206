import type { ThrowOptions } from "../options.js";
import type { Keyed } from "../structures/keyed.js";
import type { Reading } from "../structures/parts.js";

/** All that travels with the options of a call with `source`, `prefix` or `fields`. */
export interface Settings extends Reading, ThrowOptions<unknown> {
  /** The way to the classes that are declared inside a function, which emitted code adds and reads. */
  classes?: unknown;
  /** The records in which a field's own `key` is looked for, from the innermost out. */
  "~within"?: Keyed[] | undefined;
}

/** A copy to change. It is written out, since adding to a spread object takes microseconds on Node 20. */
export function settingsOf(options: Settings): Settings {
  return {
    locale: options.locale,
    timeZone: options.timeZone,
    separator: options.separator,
    keys: options.keys,
    source: options.source,
    prefix: options.prefix,
    fields: options.fields,
    name: options.name,
    default: options.default,
    classes: options.classes,
    "~reader": options["~reader"],
    "~within": options["~within"],
  } satisfies Record<keyof Settings, unknown>;
}
