import type { Literal } from "../../compiler/compiler.js";
import { literal } from "../source.js";

export interface Word {
  text: string;
  value: Literal;
  /** Whether every letter case of the text means the same value. */
  inAnyCase: boolean;
}

// Past these sizes a run of comparisons is no faster than comparing whole strings, and much longer.
const MAX_SCANNED_WORDS = 32;
const MAX_SCANNED_LENGTH = 12;

/** Statements that return the value of an input that is one of `words`, and otherwise fall through. */
export function emitWords(words: Word[]): string {
  const byLength = new Map<number, Word[]>();
  for (const word of words) byLength.set(word.text.length, [...(byLength.get(word.text.length) ?? []), word]);
  const scans = words.length <= MAX_SCANNED_WORDS;
  const cases = [...byLength]
    .sort(([left], [right]) => left - right)
    .map(([length, group]) => `case ${length}: {\n${group.map((word) => emitWord(word, scans)).join("\n")}\nbreak;\n}`);
  return words.length === 0
    ? ""
    : `if (typeof input === "string") {\nswitch (input.length) {\n${cases.join("\n")}\n}\n}`;
}

function emitWord({ text, value, inAnyCase }: Word, scans: boolean): string {
  const result = `return ${literal(value)};`;
  if (text === "") return result;
  if (!scans || text.length > MAX_SCANNED_LENGTH) {
    return `if (input.charCodeAt(0) === ${text.charCodeAt(0)} && input === ${literal(text)}) ${result}`;
  }
  const tests = text.split("").map((character, index) => {
    // Only an ASCII letter and its capital differ in nothing but the bit 32.
    return inAnyCase && /[a-z]/i.test(character)
      ? `(input.charCodeAt(${index}) | 32) === ${character.charCodeAt(0) | 32}`
      : `input.charCodeAt(${index}) === ${character.charCodeAt(0)}`;
  });
  return `// ${literal(text)}\nif (${tests.join(" && ")}) ${result}`;
}
