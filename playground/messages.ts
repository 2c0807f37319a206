// What the page, its workers and the sandbox hand to each other. All of it is plain data.
import type { Format } from "./formats.js";

export interface Source {
  type: string;
  options: string;
}

export interface State extends Source {
  /** `"auto"` leaves the choice to the page. */
  format: Format | "auto";
  inputs: string;
}

export interface Problem {
  field: keyof Source;
  message: string;
  /** The line of the field, from 1, where the problem has one. */
  line?: number;
}

export type BuiltInName = "Number" | "parseInt" | "BigInt" | "Boolean" | "new Date" | "new URL" | "as";

/** How a type is read without this package. */
export type BuiltIn =
  | { kind: "scalar"; name: BuiltInName }
  | { kind: "list"; element: BuiltIn; isSet: boolean }
  | { kind: "tuple"; elements: BuiltIn[] }
  | { kind: "record"; fields: { name: string; isOptional: boolean; builtIn: BuiltIn }[] };

export interface Compiled {
  call: string;
  /** As an ES module, to be read. */
  code: string;
  /** As CommonJS, to be run in the sandbox. It also has the calls for the JSON Schema, bad rows and `toQuery`. */
  script: string;
  /** To be measured. */
  linkable: Linkable;
  builtIn: BuiltIn;
}

/** How the inputs are handed over, which decides the call. */
export interface Reading {
  detected: Format;
  /** The person's choice, or else the detected one. */
  format: Format;
  /** Whether the type is read from keys and their values. */
  isRecord: boolean;
  /** Only those that are written as literals. */
  options: Record<string, unknown>;
}

/** A module that imports nothing, and reads the runtime's exports `names` from the object `variable`. */
export interface Linkable {
  code: string;
  variable: string;
  names: string[];
}

/** In bytes. */
export interface Size {
  minified: number;
  gzipped: number;
}

export type Compilation = (Compiled & { reading: Reading }) | { problems: Problem[]; reading?: Reading };

export interface Job extends Reading {
  builtIn: BuiltIn;
  inputs: string[];
}

export interface Outcome {
  isValue: boolean;
  /** The printed value, or a message for each error. */
  lines: string[];
}

export interface Row {
  /** As it is shown. */
  input: string;
  ours: Outcome;
  /** Shown below our value: what `toQuery` writes for it, or the issues of the cells that a template filled. */
  note?: Outcome | undefined;
  builtIn: Outcome;
  differs: boolean;
}

export interface Results {
  rows: Row[];
  /** The last line of a table that is shown, where more follow. */
  lastLine?: number | undefined;
  jsonSchema: Outcome;
}

export type Report = Results | { failure: string } | { setupError: string };
