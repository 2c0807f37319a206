import { cached } from "../../../runtime/cache.js";
import { literal } from "../source.js";
import type { Word } from "./words.js";

const MAX_WORDS = 32;
const MAX_SLOTS_PER_WORD = 3;
const MAX_FACTOR = 40;
const MAX_ATTEMPTS = 3;
const MAX_POSITIONS = 16;

interface Hash {
  positions: number[];
  factor: number;
  size: number;
}

/** The search can take milliseconds, and many files parse the same type. The key is the words as JSON. */
const hashOf = cached(1000, (key: string) => findHash(JSON.parse(key) as string[]) ?? null);

/**
 * Statements that return the value of an input that is exactly one of the words, or `""` where no arithmetic on the
 * length and two characters tells them apart. A chain of comparisons has a branch that mixed input makes the processor
 * mispredict. Arithmetic picks the only candidate with none, and engines read such a literal without copying it.
 */
export function emitSlots(words: Word[]): string {
  const texts = words.map(({ text }) => text);
  const hash = words.length >= 2 && words.length <= MAX_WORDS ? hashOf(JSON.stringify(texts)) : undefined;
  if (!hash) return "";
  const { positions, factor, size } = hash;
  const slots = Array.from({ length: size }, (_, slot) => words.find(({ text }) => slotOf(text, hash) === slot));
  const sum = positions.reduce(
    (terms, position, index) => `${index > 0 ? `(${terms})` : terms} * ${factor} + input.charCodeAt(${position})`,
    "input.length",
  );
  const values = slots.map((word) => literal((word ?? words[0])?.value ?? ""));
  return `if (typeof input === "string" && input.length > ${Math.max(...positions)}) {
    // The length and ${positions.length > 1 ? "two characters" : "one character"} leave one candidate.
    const slot = (${sum}) % ${size}, word = [${slots.map((word) => literal(word?.text ?? "")).join(", ")}][slot];
    if (input === word) return ${words.every(({ text, value }) => text === value) ? "word" : `[${values.join(", ")}][slot]`};
  }`;
}

function slotOf(text: string, { positions, factor, size }: Hash): number {
  return positions.reduce((sum, position) => sum * factor + text.charCodeAt(position), text.length) % size;
}

function findHash(texts: string[]): Hash | undefined {
  const indexes = Array.from(
    { length: Math.min(MAX_POSITIONS, ...texts.map(({ length }) => length)) },
    (_, index) => index,
  );
  const pairs = indexes.flatMap((first) => indexes.slice(first + 1).map((second) => [first, second]));
  const isDistinct = (key: (text: string) => unknown): boolean => new Set(texts.map(key)).size === texts.length;
  const telling = [...indexes.map((index) => [index]), ...pairs].filter((positions) =>
    isDistinct((text) => positions.map((position) => text[position]).join("") + text.length),
  );
  for (const positions of telling.slice(0, MAX_ATTEMPTS)) {
    for (let size = texts.length; size <= texts.length * MAX_SLOTS_PER_WORD; size++) {
      for (let factor = 1; factor < Math.min(size, MAX_FACTOR); factor++) {
        const hash = { positions, factor, size };
        if (isDistinct((text) => slotOf(text, hash))) return hash;
      }
    }
  }
  return undefined;
}
