// What every contender implements. Each work is a function that makes the parser, so that a bundle holds only one.
export const WORDS = ["pending", "paid", "packed", "shipped", "delivered", "cancelled"] as const;
export type Word = (typeof WORDS)[number];

export enum Level {
  Debug = "debug",
  Info = "info",
  Warning = "warning",
  Error = "error",
}
export const LEVELS: readonly string[] = /* @__PURE__ */ Object.values(Level);

export type Cells = Record<"id" | "date" | "price" | "quantity" | "paid" | "status", string>;
/** The README's form, query and environment, and a sign-up form, which are weighed. */
export type Use = "profile" | "search" | "config" | "account";
export type QueryWork = "readFlat" | "writeFlat" | "readNested" | "writeNested";
export type Work =
  | QueryWork
  | Use
  | "integer"
  | "number"
  | "boolean"
  | "word"
  | "level"
  | "date"
  | "uuid"
  | "row"
  | "german"
  | "line"
  | "prices"
  | "ids"
  | "int64"
  | "zone"
  | "params"
  | "query"
  | "loose"
  | "form"
  | "env"
  | "table"
  | "signUp"
  | "accountForm"
  | "renamed"
  | "prefixed"
  | "sale"
  | "paths"
  | "schema"
  | "wrapped"
  | "wrappedWhole";

export type FlatState = { q: string; page: number; size: number; inStock: boolean; sort: "new" | "price" };
export type NestedState = FlatState & { tags: string[]; range: { min: number; max: number } };
export const FLAT_STATE: FlatState = { q: "", page: 1, size: 20, inStock: false, sort: "new" };
export const NESTED_STATE: NestedState = /* @__PURE__ */ Object.assign(
  { tags: [], range: { min: 0, max: 100 } },
  FLAT_STATE,
);

export type Texts = Record<string, string>;
export type Getter = { get(key: string): string; getAll(key: string): string[]; has(key: string): boolean };

/** Gives `undefined` or `NaN` for what it refuses. */
export type Parse<Input = string> = (input: Input) => unknown;
export type Contender = Partial<Record<Work, () => Parse<never>>>;
