// Each reader takes the same bytes, and gives every row as a typed record.
import { callsOf, chunksOf, type Row } from "./compile.js";
import type { Column, Table } from "./table.js";

type Read = (bytes: Buffer) => Row[] | Promise<Row[]>;

/** What the peers' users would write for de-DE. Neither checks anything. */
const GERMAN: Partial<Record<Column["kind"], (cell: string) => unknown>> = {
  // eslint-disable-next-line inline-parse/no-raw-parse -- it is what is compared
  number: (cell) => Number(cell.replaceAll(".", "").replace(",", ".")),
  date: (cell) => new Date(Date.UTC(+cell.slice(6), +cell.slice(3, 5) - 1, +cell.slice(0, 2))),
};

function goodRowsOf({ hasBadRows }: Table, rows: Row[]): Row[] {
  return hasBadRows ? rows.filter(({ price }) => Number.isFinite(price)) : rows;
}

async function streamed(table: Table, folder: string): Promise<Read> {
  const { stream } = await callsOf(table, folder);
  return async (bytes) => {
    const all: Row[] = [];
    for await (const rows of stream(chunksOf(bytes))) all.push(...rows);
    return all;
  };
}

/** Its parser is made once, so only inline-parse pays for the header in each pass. */
async function udsv(table: Table): Promise<Read> {
  const { inferSchema, initParser } = await import("udsv");
  const types = { integer: "n", number: "n", date: "d", text: "s" } as const;
  let parser: ReturnType<typeof initParser> | undefined;
  return (bytes) => {
    const text = bytes.toString();
    if (!parser) {
      const schema = inferSchema(text, { col: table.delimiter });
      table.columns.forEach(({ kind }, index) => {
        schema.cols[index].type = types[kind];
        if (table.isGerman) schema.cols[index].parse = GERMAN[kind];
      });
      parser = initParser(schema);
    }
    return goodRowsOf(table, parser.typedObjs(text));
  };
}

async function papaParse(table: Table): Promise<Read> {
  const { default: Papa } = await import("papaparse");
  const { columns, delimiter, isGerman } = table;
  // Papa Parse makes a Date only of a text with a time and a zone.
  const byHand = isGerman ? GERMAN : { date: (cell: string) => (cell ? new Date(cell) : null) };
  const conversions = columns.flatMap(({ name, kind }) => {
    const convert = (byHand as typeof GERMAN)[kind];
    return convert ? { name, convert } : [];
  });
  const typed = columns.filter(({ kind }) => kind !== "text" && !(kind in byHand));
  const dynamicTyping = Object.fromEntries(typed.map(({ name }) => [name, true]));
  return (bytes) => {
    const { data } = Papa.parse<Row>(bytes.toString(), {
      delimiter,
      header: true,
      skipEmptyLines: true,
      dynamicTyping,
    });
    for (const { name, convert } of conversions) for (const row of data) row[name] = convert(String(row[name]));
    return goodRowsOf(table, data);
  };
}

export const READERS: Record<string, (table: Table, folder: string) => Promise<Read>> = {
  "inline-parse": async (table, folder) => (await callsOf(table, folder)).read,
  streamTable: streamed,
  uDSV: udsv,
  "Papa Parse": papaParse,
};
