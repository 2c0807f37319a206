import { LEVELS, WORDS, type Cells, type Parse } from "./work.js";

const UUID = /^[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-[\da-f]{4}-[\da-f]{12}$/i;
const STATUSES: readonly string[] = WORDS;

export const integer = (): Parse => (text) => parseInt(text, 10);
export const number = (): Parse => (text) => Number(text);
export const boolean = (): Parse => (text) => text.toLowerCase() === "true";
export const word = (): Parse => (text) => (STATUSES.includes(text) ? text : undefined);
export const level = (): Parse => (text) => (LEVELS.includes(text) ? text : undefined);
export const date = (): Parse => (text) => new Date(text);
export const uuid = (): Parse => (text) => (UUID.test(text) ? text : undefined);
export const german = (): Parse => (text) => Number(text.replaceAll(".", "").replace(",", "."));
export const row = (): Parse<Cells> => (cells) => ({
  id: parseInt(cells.id, 10),
  date: new Date(cells.date),
  price: Number(cells.price),
  quantity: parseInt(cells.quantity, 10),
  paid: cells.paid.toLowerCase() === "true",
  status: STATUSES.includes(cells.status) ? cells.status : undefined,
});
