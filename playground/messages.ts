/** What the page, the compiler's worker and the sandbox hand to each other. All of it is plain data. */

export const FORMATS = ["text", "query", "form", "env", "json"] as const;
export type Format = (typeof FORMATS)[number];

export interface Source {
  type: string;
  options: string;
}

export interface State extends Source {
  format: Format;
  inputs: string;
}

export interface Problem {
  field: keyof Source;
  message: string;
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
  /** As CommonJS, to be run in the sandbox. */
  script: string;
  bytes: { minified: number; gzipped: number };
  builtIn: BuiltIn;
  options: Record<string, unknown>;
}

export type Compilation = Compiled | { problems: Problem[] };

export interface Job extends Pick<Compiled, "builtIn" | "options"> {
  format: Format;
  inputs: string[];
}

export interface Outcome {
  isValue: boolean;
  /** The printed value, or a message for each error. */
  lines: string[];
}

export interface Row {
  ours: Outcome;
  builtIn: Outcome;
}

export type Report = { rows: Row[] } | { failure: string };
