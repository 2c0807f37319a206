import { symbolsOf } from "./symbols.js";

const PRINTABLE_ASCII = /^[\x20-\x7e]*$/;
/** Normalising sorts each run of marks in quadratic time. No word has a run of 30, so cutting one makes no match. */
const LONG_RUN_OF_MARKS = /(\p{M}{30})\p{M}+/gu;

/** One spelling of a date's text, and of the words that are looked for in it: lower case, ASCII digits, single spaces. */
export function fold(text: string, locale: string): string {
  return (PRINTABLE_ASCII.test(text) ? text.toLowerCase() : foldUnicode(text, locale)).replace(/\s+/g, " ");
}

function foldUnicode(text: string, locale: string): string {
  const { digits } = symbolsOf(locale);
  const composed = text.replace(LONG_RUN_OF_MARKS, "$1").normalize("NFC");
  let plain = "";
  for (const character of composed) plain += digits.get(character.codePointAt(0) ?? 0) ?? character;
  return (
    plain
      // Through upper case and without the dot, the four Turkish forms of i become one.
      .toUpperCase()
      .toLowerCase()
      .replace(/i\u0307/g, "i")
      .replace(/[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g, "")
      .replace(/[\u02bc\u2018\u2019]/g, "'")
  );
}

export function escaped(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
}

/** A pattern for any of the words. With none it matches nothing. */
export function anyOf(words: Iterable<string>): string {
  const longestFirst = [...new Set(words)].sort((left, right) => right.length - left.length);
  return `(?:${longestFirst.map(escaped).join("|") || "(?!)"})`;
}
