// Which options a call may be given. Only such calls pay for the code that reads one, so each test errs toward "may".
import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { isEmpty, textsOf, valuesAt, valuesOf } from "./option-values.js";

const SOURCES = ["form", "env", "table"] as const;
const MAX_FIELD_DEPTH = 8;

export type SourceName = (typeof SOURCES)[number];

/** What a call may be given. */
export interface Given {
  hasOptions: boolean;
  mayHaveLocale: boolean;
  mayHaveZone: boolean;
  mayBeLoose: boolean;
  /** Whether it may be given `source`, `prefix` or `fields`. */
  mayBeConfigured: boolean;
  /** The values that `source` may have. */
  sources: SourceName[];
}

export const NO_OPTIONS: Given = {
  hasOptions: false,
  mayHaveLocale: false,
  mayHaveZone: false,
  mayBeLoose: false,
  mayBeConfigured: false,
  sources: [],
};

export const ANY_OPTIONS: Given = {
  hasOptions: true,
  mayHaveLocale: true,
  mayHaveZone: true,
  mayBeLoose: true,
  mayBeConfigured: true,
  sources: [...SOURCES],
};

/** For one function that serves each of these arguments. */
export function givenBy(compiler: Compiler, options: ts.Node[]): Given {
  const mayHave = (...keys: string[]): boolean =>
    options.some((node) => keys.some((key) => mayHaveOption(compiler, node, key)));
  const sources = options.flatMap((node) => sourcesOf(compiler, node));
  return {
    hasOptions: options.length > 0,
    mayHaveLocale: options.some((node) => mayHaveAnywhere(compiler, node, "locale")),
    mayHaveZone: options.some((node) => mayHaveAnywhere(compiler, node, "timeZone")),
    mayBeLoose: mayHave("keys", "source", "prefix"),
    mayBeConfigured: mayHave("source", "prefix", "fields"),
    sources: SOURCES.filter((source) => sources.includes(source)),
  };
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
