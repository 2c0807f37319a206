import { to, tryTo, type Int, type Uuid } from "inline-parse";
import type { Cells, Level, Parse, Word } from "./work.js";

interface Row {
  id: Int;
  date: Date;
  price: number;
  quantity: Int;
  paid: boolean;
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
