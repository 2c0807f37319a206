// A list page's state, read from a query and written to one, beside nuqs.
import { isDeepStrictEqual } from "node:util";
import { parserOf } from "./contenders/all.js";
import type { NestedState, Parse, QueryWork } from "./contenders/work.js";
import type { Holder } from "./holders.js";
import { measure, quantile } from "./measure.js";
import { markdownTable } from "./report.js";
import { sizeOf } from "./size.js";

const CONTENDERS = ["inline-parse-queries", "nuqs"];
const TYPES: [title: string, read: QueryWork, write: QueryWork][] = [
  ["Five fields", "readFlat", "writeFlat"],
  ["With a list and a nested record", "readNested", "writeNested"],
];

/** Most fields differ from their defaults in some states, and equal them in others. */
const STATES = Array.from({ length: 5000 }, (_, index): NestedState => ({
  q: index % 3 ? `red shoes ${index}` : "",
  page: 2 + (index % 50),
  size: index % 4 ? 20 : 50,
  inStock: index % 2 === 0,
  sort: index % 5 ? "price" : "new",
  tags: ["sale", "eco", "kids"].slice(index % 4),
  range: { min: index % 7, max: index % 6 ? 100 : 250 },
}));

export async function queriesTable(): Promise<string> {
  const rows: string[][] = [];
  for (const [title, read, write] of TYPES) {
    const [readers, writers] = await Promise.all([read, write].map(parsersOf));
    const texts = STATES.map((state) => String(writers[0](state)));
    const agrees = (state: NestedState, index: number): boolean =>
      isDeepStrictEqual(readers[0](texts[index]), readers[1](texts[index])) &&
      String(new URLSearchParams(String(writers[1](state)))) === texts[index].slice(1);
    if (!STATES.every(agrees)) throw new Error(`inline-parse and nuqs disagree on: ${title}.`);
    const leads = [
      leadOf(readers, texts),
      leadOf(
        writers,
        STATES.map((state) => JSON.stringify(state)),
        "json",
      ),
    ];
    rows.push([title, ...leads, ...CONTENDERS.map((name) => sizeOf(name, read, write).toLocaleString("en-US"))]);
  }
  return markdownTable(["A query", "Reading, times nuqs", "Writing, times nuqs", "Bytes, both ways", "nuqs"], rows);
}

async function parsersOf(work: QueryWork): Promise<Parse<unknown>[]> {
  const parsers = await Promise.all(CONTENDERS.map((name) => parserOf(name, work)));
  return parsers.filter((parse) => parse !== undefined);
}

function leadOf(parsers: Parse<unknown>[], inputs: string[], holder?: Holder): string {
  const [ours, theirs] = measure(parsers, { inputs, holder });
  const ratios = theirs.map((time, round) => time / ours[round]);
  return quantile(ratios, 0.5).toFixed(1);
}
