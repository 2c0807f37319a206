/* eslint-disable inline-parse/no-raw-parse -- these are the calls that the page compares with */
import type { BuiltIn, BuiltInName } from "../messages.js";

const SCALARS: Record<BuiltInName, (text: string) => unknown> = {
  Number: (text) => Number(text),
  parseInt: (text) => parseInt(text, 10),
  BigInt: (text) => BigInt(text),
  Boolean: (text) => Boolean(text),
  "new Date": (text) => new Date(text),
  "new URL": (text) => new URL(text),
  as: (text) => text,
};

interface Hints {
  separator?: unknown;
  prefix?: unknown;
  fields?: Record<string, Hints & { key?: unknown }>;
}

/** Reads an input as hand-written code would. Such code knows its keys and separators, so the options lend it those. */
export function readWithBuiltIns(builtIn: BuiltIn, input: unknown, hints: Hints): unknown {
  switch (builtIn.kind) {
    case "scalar":
      // Hand-written code passes on whatever it was given.
      return SCALARS[builtIn.name](input as string);
    case "list": {
      const values = split(input, hints).map((piece) => readWithBuiltIns(builtIn.element, piece, hints));
      return builtIn.isSet ? new Set(values) : values;
    }
    case "tuple": {
      const pieces = split(input, hints);
      return builtIn.elements.map((element, index) => readWithBuiltIns(element, pieces[index], hints));
    }
    case "record": {
      const entries = builtIn.fields.flatMap(({ name, isOptional, builtIn: part }) => {
        const { key, ...own } = hints.fields?.[name] ?? {};
        const keys = [key ?? `${hints.prefix ?? ""}${name}`].flat().map(String);
        const values = keys.flatMap((candidate) => valuesAt(input, candidate));
        if (values.length === 0 && part.kind === "record")
          return [[name, readWithBuiltIns(part, input, { ...own, prefix: keys[0] })]];
        if (values.length === 0 && isOptional) return [];
        const value = part.kind === "list" && values.length > 1 ? values : values[0];
        return [[name, readWithBuiltIns(part, value, { separator: hints.separator, ...own })]];
      });
      return Object.fromEntries(entries);
    }
  }
}

function split(input: unknown, { separator }: Hints): unknown[] {
  if (Array.isArray(input)) return input;
  if (input === undefined) return [];
  return separator === null ? [input] : String(input).split(String(separator ?? ","));
}

function valuesAt(input: unknown, key: string): unknown[] {
  const loosely = (name: string): string => name.toLowerCase().replace(/[\s_.[\]-]/g, "");
  const isMultiple = input instanceof URLSearchParams || input instanceof FormData;
  const entries = isMultiple ? [...input] : Object.entries(input ?? {});
  return entries.filter(([name]) => loosely(name) === loosely(key)).map(([, value]) => value);
}
