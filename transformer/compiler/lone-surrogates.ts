// TypeScript 7 sends a lone surrogate in a value or a name as three replacement characters.
import type ts from "typescript";
import type { Checker, Literal } from "./compiler.js";

export const LOST_SURROGATE = "\ufffd\ufffd\ufffd";
const NO_TRUNCATION = 1;

/** The printed type still has each as an escape, except for an enum's member, which is printed by name. */
export function withLoneSurrogates(checker: Pick<Checker, "typeToString">, type: ts.Type, value: Literal): Literal {
  if (typeof value !== "string" || !value.includes(LOST_SURROGATE)) return value;
  const printed = checker.typeToString(type, undefined, NO_TRUNCATION);
  if (!printed.startsWith('"')) return value;
  let restored = "";
  let rest = value;
  for (const [token] of printed.matchAll(/\\uD[89A-F][\dA-F]{2}|\\.|\ufffd/g)) {
    const isSurrogate = token.startsWith("\\uD");
    if (!isSurrogate && token !== "\ufffd") continue;
    const start = rest.indexOf("\ufffd");
    // The escape of a surrogate is also JSON.
    restored += rest.slice(0, start) + (isSurrogate ? (JSON.parse(`"${token}"`) as string) : token);
    rest = rest.slice(start + (isSurrogate ? LOST_SURROGATE.length : 1));
  }
  return restored + rest;
}
