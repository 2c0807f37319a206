import { isMissing, tagOf } from "./text.js";

// These declare no `File` or `Blob`, since a program may have neither type.

export function parseFile(input: unknown): unknown {
  return withTag(input, "File");
}

export function parseBlob(input: unknown): unknown {
  return withTag(input, "File") ?? withTag(input, "Blob");
}

function withTag(input: unknown, tag: string): unknown {
  try {
    return typeof input === "object" && tagOf(input) === tag && !isMissing(input) ? input : undefined;
  } catch {
    return undefined;
  }
}
