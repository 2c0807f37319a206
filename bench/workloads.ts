import { LEVELS, WORDS, type Cells, type Texts, type Work } from "./contenders/work.js";
import { ZONES } from "./contenders/zones.js";
import type { Holder } from "./holders.js";

export type Input = string | Texts;

export interface Workload {
  title: string;
  work: Work;
  /** What the built-in contender is, in words. */
  builtIn: string;
  inputs: Input[];
  /** What each call site is given before it is timed. */
  history?: unknown[];
  /** What holds a record's texts, if not a plain object. */
  holder?: Holder;
}

export const COUNT = 50_000;
const JUNK = [
  "N/A",
  "12px",
  "n/a",
  "-",
  "abc",
  "null",
  "#N/A",
  "1,5",
  "$12",
  "50%",
  "1.2.3",
  "error",
  "no reading was taken",
];
const OFFSETS = ["+01:00", "+05:30", "-08:00"];
const ODDITIES = [
  ...JUNK,
  null,
  undefined,
  7,
  0.5,
  "",
  " 12 ",
  "\u221212",
  "\u4e00\u4e8c",
  "1e3",
  "123456789012345",
  "1".repeat(18),
];

let state = 2013;
/** A seeded number from 0 up to 1, so that every run parses the same texts. */
function random(): number {
  state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
  return state / 2 ** 32;
}

export const below = (limit: number): number => Math.floor(random() * limit);
const oneOf = (texts: readonly string[]) => (): string => texts[below(texts.length)];
const hex = (length: number): string => Array.from({ length }, () => below(16).toString(16)).join("");

const integer = (): string => String(below(10 ** (1 + below(8))));
const price = (): string => (below(1_000_000) / 100).toFixed(2);
const float = (): string => ((random() + random() / 2 ** 32 + 0.01) * 10 ** below(4)).toPrecision(17);
const boolean = oneOf(["true", "True", "TRUE", "false", "False", "FALSE"]);
const date = (): string => new Date(below(2_000_000_000) * 1000 + below(1000)).toISOString();
const uuid = (): string => `${hex(8)}-${hex(4)}-4${hex(3)}-${"89ab"[below(4)]}${hex(3)}-${hex(12)}`;
const germanPrice = (): string =>
  price()
    .replace(".", ",")
    .replace(/(?<=\d)(?=\d{3},)/, ".");
const row = (): Cells => ({
  id: integer(),
  date: date().slice(0, 10),
  price: price(),
  quantity: String(below(100)),
  paid: boolean(),
  status: oneOf(WORDS)(),
});

const several = (count: number, make: () => string) => (): string => Array.from({ length: count }, make).join();
export const line = (): string => [date().slice(0, 10), price(), price(), below(100), oneOf(WORDS)()].join();
const search = (): Texts => ({
  page: String(1 + below(500)),
  minPrice: price(),
  inStock: boolean(),
  status: oneOf(WORDS)(),
});
const variables = (): Texts => {
  const { page, minPrice, inStock, status } = search();
  return { PAGE: page, MIN_PRICE: minPrice, IN_STOCK: inStock, STATUS: status };
};
const small = (): string => String(below(10_000));
const signUp = (): Texts => ({
  name: hex(6),
  age: String(below(100)),
  height: (1 + random()).toFixed(2),
  ...(below(2) ? { news: "on" } : {}),
});
const account = (): Texts => {
  const password = hex(8 + below(12));
  return { name: `Ada ${hex(6)}`, email: `${hex(4 + below(8))}@mail.example`, password, confirm: password };
};
const renamed = (): Texts => ({ p: small(), n: small(), minPrice: price() });
const prefixed = (): Texts => ({
  LANG: "C.UTF-8",
  APP_PORT: small(),
  APP_SAMPLE_RATE: random().toFixed(3),
  APP_DB_HOST: `db-${hex(4)}`,
  APP_DB_POOL_SIZE: String(below(100)),
});
const sale = (): Texts => ({
  Quantity: small(),
  "Unit Price": price(),
  Discount: below(5) ? price() : "NA",
  Status: oneOf(WORDS)(),
});
const paths = (): string => `page=${small()}&ids[]=${small()}&ids[]=${small()}&filter[min]=${price()}`;
const snowflake = (): string => String(10n ** 18n + BigInt(below(2 ** 30)) * BigInt(below(2 ** 32)));

type Extras = Pick<Workload, "history" | "holder"> & { count?: number };

const TABLE: [title: string, work: Work, builtIn: string, make: () => Input, extras?: Extras][] = [
  ["Integers of 1 to 8 digits", "integer", "parseInt", integer],
  ["Prices", "number", "Number", price],
  ["17-digit floats", "number", "Number", float],
  ["Junk", "number", "Number", oneOf(JUNK)],
  ["Booleans in mixed case", "boolean", "lower-case, compare", boolean],
  ["A union of six words", "word", "includes", oneOf(WORDS)],
  ["An enum", "level", "includes", oneOf(LEVELS)],
  ["ISO dates", "date", "new Date", date],
  ["ISO dates with an offset", "date", "new Date", () => date().slice(0, 19) + oneOf(OFFSETS)()],
  ["UUIDs", "uuid", "a regex", uuid],
  ["A six-field row", "row", "by hand", row],
  ["Prices in de-DE", "german", "replace, Number", germanPrice],
  ["Integers, after odd inputs", "integer", "parseInt", integer, { history: ODDITIES }],
  ["Prices, after odd inputs", "number", "Number", price, { history: ODDITIES }],
  ["A padded price", "number", "Number", () => ` ${price()}\r`],
  ["An exponent", "number", "Number", () => `${(1 + 8 * random()).toFixed(5)}e-${1 + below(9)}`],
  ["A 19-digit id", "int64", "BigInt", snowflake],
  ["HTTP dates", "date", "new Date", () => new Date(date()).toUTCString()],
  ["A union of 400 time zones", "zone", "Set.has", oneOf(ZONES)],
  ["A CSV line", "line", "split, built-ins", line],
  ["200 prices", "prices", "split, Number", several(200, price), { count: 1000 }],
  ["Five ids", "ids", "split, Number", several(5, integer)],
  ["URLSearchParams", "params", "get, built-ins", search, { holder: "params", count: 10_000 }],
  ["querystring.parse", "query", "by hand", search, { holder: "querystring", count: 10_000 }],
  ["Loose keys", "loose", "by hand", variables, { holder: "querystring", count: 10_000 }],
  ["FormData", "params", "get, built-ins", search, { holder: "form", count: 10_000 }],
  ["process.env", "loose", "by hand", variables, { holder: "env", count: 2000 }],
  ["The source form", "form", "get, built-ins", search, { holder: "form", count: 10_000 }],
  ["The source env", "env", "by hand", variables, { count: 10_000 }],
  ["The source table", "table", "by hand", variables, { count: 10_000 }],
  ["A wrapper's call", "wrapped", "the direct call", price],
  ["type.to in a loop", "wrappedWhole", "the direct call", price],
  ["schema, valid", "schema", "", search, { count: 10_000 }],
  ["schema, one bad field", "schema", "", () => ({ ...search(), minPrice: oneOf(JUNK)() }), { count: 10_000 }],
  ["A form with a checkbox", "signUp", "get, built-ins", signUp, { holder: "params", count: 10_000 }],
  ["Two renamed keys", "renamed", "by hand", renamed, { count: 10_000 }],
  ["A prefix and a nested record", "prefixed", "by hand", prefixed, { count: 10_000 }],
  ["A table's row with NA", "sale", "by hand", sale, { count: 10_000 }],
  ["Key paths in a query", "paths", "get, built-ins", paths, { holder: "params", count: 10_000 }],
  ["A sign-up form, as FormData", "accountForm", "", account, { holder: "form", count: 10_000 }],
  ["A sign-up form, as an object", "account", "", account, { count: 10_000 }],
];

export function syntheticWorkloads(): Workload[] {
  return TABLE.map(([title, work, builtIn, make, { count = COUNT, ...extras } = {}]) => {
    return { title, work, builtIn, ...extras, inputs: Array.from({ length: count }, make) };
  });
}

/** Repeats or cuts real cells to the usual count. */
export function toUsualCount(cells: string[]): string[] {
  return Array.from({ length: COUNT }, (_, index) => cells[index % cells.length]);
}
