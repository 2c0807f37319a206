import {
  parser,
  reified,
  schema,
  to,
  toOrThrow,
  tryTo,
  type Int,
  type Int64,
  type Reified,
  type Uuid,
} from "inline-parse";
import { verdictOf } from "./verdict.js";
import type { Cells, Level, Parse, Word } from "./work.js";
import type { ZONES } from "./zones.js";

interface Row {
  id: Int;
  date: Date;
  price: number;
  quantity: Int;
  paid: boolean;
  status: Word;
}

interface Search {
  page: Int;
  minPrice: number;
  inStock: boolean;
  status: Word;
}

export const integer = (): Parse => (text) => tryTo<Int>(text);
export const number = (): Parse => (text) => to<number>(text, NaN);
export const boolean = (): Parse => (text) => tryTo<boolean>(text);
export const word = (): Parse => (text) => tryTo<Word>(text);
export const level = (): Parse => (text) => tryTo<Level>(text);
export const date = (): Parse => (text) => tryTo<Date>(text);
export const uuid = (): Parse => (text) => tryTo<Uuid>(text);
export const row = (): Parse<Cells> => (cells) => tryTo<Row>(cells);
export const german = (): Parse => (text) => to<number>(text, NaN, { locale: "de-DE" });
export const line = (): Parse => (text) => tryTo<[Date, number, number, Int, Word]>(text);
export const prices = (): Parse => (text) => tryTo<number[]>(text);
export const ids = (): Parse => (text) => tryTo<Int[]>(text);
export const int64 = (): Parse => (text) => tryTo<Int64>(text);
export const zone = (): Parse => (text) => tryTo<(typeof ZONES)[number]>(text);
export const params = (): Parse<unknown> => (input) => tryTo<Search>(input);
export const query = params;
export const loose = (): Parse<unknown> => (input) => tryTo<Search>(input, { keys: "loose" });
export const form = (): Parse<unknown> => parser<Search>({ source: "form" });
export const env = (): Parse<unknown> => parser<Search>({ source: "env" });
export const table = (): Parse<unknown> => parser<Search>({ source: "table" });
export const signUp = (): Parse<unknown> => (input) =>
  tryTo<{ name: string; age: Int; height: number; news: boolean }>(input, { source: "form" });
export const renamed = (): Parse<unknown> => (input) =>
  tryTo<{ page: Int; perPage: Int; minPrice: number }>(input, {
    fields: { page: { key: "p" }, perPage: { key: "n" } },
  });
export const prefixed = (): Parse<unknown> => (input) =>
  toOrThrow<{ port: Int; sampleRate: number; db: { host: string; poolSize: Int } }>(input, {
    source: "env",
    prefix: "APP_",
  });
export const sale = (): Parse<unknown> => (input) =>
  tryTo<{ quantity: Int; unitPrice: number; discount: number | null; status: string }>(input, { source: "table" });
export const paths = (): Parse<unknown> => (input) => tryTo<{ page: Int; ids: Int[]; filter: { min: number } }>(input);
const standard = (): Parse<unknown> => verdictOf(schema<Search>());
export { standard as schema };
export { account, account as accountForm } from "./inline-parse-uses.js";

function setting<T>(text: string, fallback: T, type: Reified<T> = reified()): NoInfer<T> {
  return type.to(text, fallback);
}
export const wrapped = (): Parse => (text) => setting(text, NaN);
/** As a library's wrapper gets it, with every method and option. */
export const wrappedWhole = (): Parse => {
  const type = reified<number>();
  return (text) => type.to(text, NaN);
};
