// Which options a call may be given. Only such calls pay for the code that reads one, so each test errs toward "may".
import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { unwrap } from "./constants.js";
import { isAlwaysConfigured, knownOptionsOf, type KnownOptions } from "./known-options.js";
import { isEmpty, textsOf, valuesAt, valuesOf } from "./option-values.js";

const SOURCES = ["form", "env", "table", "query"] as const;
const MAX_FIELD_DEPTH = 8;

export type SourceName = (typeof SOURCES)[number];

/** The options that cost a call some code if it may have them. The first four may also stand in `fields`. */
const OPTIONS = [
  "locale",
  "timeZone",
  "separator",
  "missing",
  "keys",
  "prefix",
  "fields",
  "default",
  "messages",
  "verify",
] as const;
const OF_FIELDS: readonly string[] = OPTIONS.slice(0, 4);

export type OptionName = (typeof OPTIONS)[number];

/** What a call may be given. */
export interface Given {
  hasOptions: boolean;
  mayHave: OptionName[];
  /** The values that `source` may have. */
  sources: SourceName[];
  /** The options that bear on keys and blanks, where all of them are the same in each call. */
  known: KnownOptions | undefined;
  /** Whether it is sure to have `source`, `prefix`, `fields` or `missing`. */
  isAlwaysConfigured: boolean;
  /** It is sure to have `jsonSchema: false`. */
  omitsJsonSchema?: boolean;
}

export const NO_OPTIONS: Given = { hasOptions: false, mayHave: [], sources: [], known: {}, isAlwaysConfigured: false };

export const ANY_OPTIONS: Given = {
  hasOptions: true,
  mayHave: [...OPTIONS],
  sources: [...SOURCES],
  known: undefined,
  isAlwaysConfigured: false,
};

/** For one function that serves each of these arguments. `undefined` is a call with no options. */
export function givenBy(compiler: Compiler, all: (ts.Node | undefined)[]): Given {
  const options = all.filter((node) => node !== undefined);
  if (options.length === 0) return NO_OPTIONS;
  const sources = options.flatMap((node) => sourcesOf(compiler, node));
  const mayHave = OPTIONS.filter((key) =>
    options.some((node) => (OF_FIELDS.includes(key) ? mayHaveAnywhere : mayHaveOption)(compiler, node, key)),
  );
  const [known, ...others] = all.map((node) => knownOptionsOf(compiler, node));
  const isKnown =
    !mayHave.includes("missing") && others.every((other) => JSON.stringify(other) === JSON.stringify(known));
  return {
    hasOptions: true,
    mayHave,
    sources: SOURCES.filter((source) => sources.includes(source)),
    known:
      isKnown && (known?.source === undefined || SOURCES.some((name) => name === known.source)) ? known : undefined,
    isAlwaysConfigured: all.every((node) => isAlwaysConfigured(compiler, node)),
    omitsJsonSchema: all.every((node) => isOnlyFalse(compiler, node, "jsonSchema")),
  };
}

function isOnlyFalse(compiler: Compiler, options: ts.Node | undefined, key: string): boolean {
  const { nodes, isUnknown } = valuesAt(compiler, valuesOf(options), key);
  const isFalse = (node: ts.Node): boolean => unwrap(compiler, node).kind === compiler.SyntaxKind.FalseKeyword;
  return !isUnknown && nodes.length > 0 && nodes.every(isFalse);
}

/** A table is its own source, and has no options for keys or for a row as a whole. */
export function givenToTable(compiler: Compiler, all: (ts.Node | undefined)[]): Given {
  const mayHave = givenBy(compiler, all).mayHave.filter((key) => OF_FIELDS.includes(key) || key === "fields");
  return { hasOptions: true, mayHave, sources: ["table"], known: { source: "table" }, isAlwaysConfigured: true };
}

function mayHaveOption(compiler: Compiler, options: ts.Node | undefined, key: string): boolean {
  return !isEmpty(valuesAt(compiler, valuesOf(options), key));
}

/** Whether the call, or one of its `fields` at any depth, may have the option. */
function mayHaveAnywhere(compiler: Compiler, options: ts.Node | undefined, key: string): boolean {
  let level = valuesOf(options);
  for (let depth = 0; !isEmpty(level); depth++) {
    if (depth > MAX_FIELD_DEPTH || !isEmpty(valuesAt(compiler, level, key))) return true;
    level = valuesAt(compiler, valuesAt(compiler, level, "fields"));
  }
  return false;
}

/** The values that `source` may have. */
function sourcesOf(compiler: Compiler, options: ts.Node | undefined): SourceName[] {
  const { nodes, isUnknown } = valuesAt(compiler, valuesOf(options), "source");
  const names = nodes.flatMap((node) => textsOf(compiler, node) ?? [undefined]);
  const known = SOURCES.filter((source) => names.includes(source));
  return isUnknown || names.some((name) => !known.some((source) => source === name)) ? [...SOURCES] : known;
}
