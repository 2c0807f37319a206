import { number as direct } from "./inline-parse.js";
import { LEVELS, WORDS, type Cells, type Getter, type Parse, type Texts } from "./work.js";
import { ZONES } from "./zones.js";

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
export const line = (): Parse => (text) => {
  const cells = text.split(",");
  const status = STATUSES.includes(cells[4]) ? cells[4] : undefined;
  return [new Date(cells[0]), Number(cells[1]), Number(cells[2]), parseInt(cells[3], 10), status];
};
export const prices = (): Parse => (text) => text.split(",").map(Number);
export const ids = prices;
export { direct as wrapped, direct as wrappedWhole };
export const int64 = (): Parse => (text) => BigInt(text);
export const zone = (): Parse => {
  const zones = new Set<string>(ZONES);
  return (text) => (zones.has(text) ? text : undefined);
};

function searchOf(page: string, minPrice: string, inStock: string, status: string): object {
  return {
    page: parseInt(page, 10),
    minPrice: Number(minPrice),
    inStock: inStock.toLowerCase() === "true",
    status: STATUSES.includes(status) ? status : undefined,
  };
}

export const params = (): Parse<Getter> => (input) =>
  searchOf(input.get("page"), input.get("minPrice"), input.get("inStock"), input.get("status"));
export const form = params;
export const query = (): Parse<Texts> => (input) => searchOf(input.page, input.minPrice, input.inStock, input.status);
export const env = (): Parse<Texts> => (input) => searchOf(input.PAGE, input.MIN_PRICE, input.IN_STOCK, input.STATUS);
export const loose = env;
export const table = env;

export const signUp = (): Parse<Getter> => (input) => ({
  name: input.get("name"),
  age: parseInt(input.get("age"), 10),
  height: Number(input.get("height")),
  news: input.has("news"),
});
export const renamed = (): Parse<Texts> => (input) => ({
  page: parseInt(input.p, 10),
  perPage: parseInt(input.n, 10),
  minPrice: Number(input.minPrice),
});
export const prefixed = (): Parse<Texts> => (input) => ({
  port: parseInt(input.APP_PORT, 10),
  sampleRate: Number(input.APP_SAMPLE_RATE),
  db: { host: input.APP_DB_HOST, poolSize: parseInt(input.APP_DB_POOL_SIZE, 10) },
});
export const sale = (): Parse<Texts> => (input) => ({
  quantity: parseInt(input.Quantity, 10),
  unitPrice: Number(input["Unit Price"]),
  discount: input.Discount === "NA" ? null : Number(input.Discount),
  status: input.Status,
});
export const paths = (): Parse<Getter> => (input) => ({
  page: parseInt(input.get("page"), 10),
  ids: input.getAll("ids[]").map(Number),
  filter: { min: Number(input.get("filter[min]")) },
});
