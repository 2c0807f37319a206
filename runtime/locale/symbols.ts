import { COMMA } from "../scalars/ascii.js";
import { SetupError } from "../setup-error.js";
import { cached } from "../cache.js";
import { askIntl, type RegionalOptions } from "./intl.js";

export const MAX_LOCALES = 256;

/** How a locale writes numbers. */
export interface Symbols {
  /** Character codes. */
  decimal: number;
  group: number;
  /** Digits in the group before the decimal mark, and in each one before that. */
  lastGroupSize: number;
  groupSize: number;
  /** The value of each digit, by its code point. */
  digits: Map<number, number>;
}

export const symbolsOf = /* @__PURE__ */ cached(MAX_LOCALES, (locale: string): Symbols =>
  askIntl("NumberFormat with formatToParts, which the locale option needs", () => learnSymbols(locale)),
);

function learnSymbols(locale: string): Symbols | undefined {
  const format = numberFormatOf(locale);
  const parts = format.formatToParts(123_456_789_012.5);
  const codeOf = (type: string): number => parts.find((part) => part.type === type)?.value.charCodeAt(0) ?? -1;
  if (codeOf("decimal") < 0) return undefined;
  const sizes = parts.filter((part) => part.type === "integer").map((part) => [...part.value].length);
  const [lastGroupSize = 3, groupSize = 3] = sizes.reverse();
  const digits = new Map<number, number>();
  for (let digit = 0; digit < 10; digit++) digits.set(format.format(digit).codePointAt(0) ?? -1, digit);
  return { decimal: codeOf("decimal"), group: codeOf("group"), lastGroupSize, groupSize, digits };
}

/** Throws for an unknown locale, whatever the input and the type. */
export function checkLocale(options: RegionalOptions | undefined): void {
  const locale = options?.locale;
  if (locale !== undefined && locale !== null) symbolsOf(locale);
}

function numberFormatOf(locale: unknown): Intl.NumberFormat {
  try {
    // For a locale that it lacks, `Intl` would use the machine's.
    if (typeof locale === "string" && Intl.NumberFormat.supportedLocalesOf(locale).length > 0) {
      return new Intl.NumberFormat(locale);
    }
  } catch (error) {
    // A malformed tag gets the same message. Any other error is the engine's.
    if (!String(error).startsWith("RangeError")) throw error;
  }
  const shown = typeof locale === "string" ? JSON.stringify(locale) : `of type ${typeof locale}`;
  throw new SetupError(`inline-parse: the locale ${shown} is unknown. Pass a BCP 47 tag, such as "de-DE".`);
}

/** Where a list of numbers is split by default, if not at a comma, which in this locale is part of them. */
export function localSeparatorOf(options: RegionalOptions | undefined): string | undefined {
  const locale = options?.locale;
  if (locale === undefined || locale === null) return undefined;
  const { decimal, group } = symbolsOf(locale);
  return decimal === COMMA || group === COMMA ? ";" : undefined;
}
