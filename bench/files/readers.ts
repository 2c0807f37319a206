// Each reader takes the file from the same stream, and hands over every row but the header as typed values.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Column, Table } from "./table.js";

type Take = (row: unknown[]) => void;
type Read = (take: Take) => Promise<void>;

const chunksOf = ({ file }: Table): fs.ReadStream => fs.createReadStream(file, "utf8");

/** `folder` holds the functions of one line that `compileLineParsers` has made for this table. */
async function byLine(table: Table, folder: string, name: "inlineParse" | "builtIn"): Promise<Read> {
  const parse: (line: string) => unknown[] = (await import(pathToFileURL(path.join(folder, "lines.js")).href))[name];
  return async (take) => {
    let rest = "";
    let isHeader = true;
    for await (const chunk of chunksOf(table)) {
      const lines = (rest + chunk).split("\n");
      rest = lines.pop() ?? "";
      for (const line of lines) {
        if (isHeader) isHeader = false;
        else if (line !== "" && line !== "\r") take(parse(line));
      }
    }
    if (rest !== "") take(parse(rest));
  };
}

async function udsv(table: Table): Promise<Read> {
  const { inferSchema, initParser } = await import("udsv");
  const types = { integer: "n", number: "n", date: "d", text: "s" } as const;
  let parser: ReturnType<typeof initParser> | undefined;
  return async (take) => {
    for await (const chunk of chunksOf(table)) {
      if (!parser) {
        const schema = inferSchema(chunk, { col: table.separator });
        table.columns.forEach(({ kind }, index) => (schema.cols[index].type = types[kind]));
        parser = initParser(schema);
      }
      parser.chunk<unknown[]>(chunk, parser.typedArrs, take);
    }
    parser?.end();
  };
}

async function papaParse(table: Table): Promise<Read> {
  const { default: Papa } = await import("papaparse");
  const indexesOf = (...kinds: Column["kind"][]): number[] =>
    table.columns.flatMap(({ kind }, index) => (kinds.includes(kind) ? [index] : []));
  const dynamicTyping = Object.fromEntries(indexesOf("integer", "number").map((index) => [index, true]));
  // Papa Parse makes a Date only of a text with a time and a zone.
  const dates = indexesOf("date");
  return (take) =>
    new Promise((resolve, error) => {
      let isHeader = true;
      const chunk = ({ data }: { data: unknown[][] }): void => {
        for (const row of data) {
          for (const index of dates) row[index] = row[index] ? new Date(String(row[index])) : null;
          if (isHeader) isHeader = false;
          else take(row);
        }
      };
      const settings = { delimiter: table.separator, skipEmptyLines: true, dynamicTyping };
      Papa.parse<unknown[]>(chunksOf(table), { ...settings, chunk, error, complete: () => resolve() });
    });
}

export const READERS: Record<string, (table: Table, folder: string) => Promise<Read>> = {
  "inline-parse": (table, folder) => byLine(table, folder, "inlineParse"),
  "split, built-ins": (table, folder) => byLine(table, folder, "builtIn"),
  uDSV: udsv,
  "Papa Parse": papaParse,
};
