import { isDeepStrictEqual } from "node:util";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { parserOf, PEERS } from "./contenders/all.js";
import type { Use, Work } from "./contenders/work.js";
import { markdownTable } from "./report.js";

const WORKS: Work[] = ["number", "integer", "date", "row", "wrapped", "wrappedWhole"];
const CONTENDERS = ["inline-parse", ...PEERS, "zod-mini"];

/** The README's real inputs, each with the peer that is made for it, and an input on which the two must agree. */
const USES: [title: string, use: Use, peer: string, peerTitle: string, input: unknown][] = [
  ["A form", "profile", "decode-formdata", "valibot with decode-formdata", new URLSearchParams("name=Ada&age=")],
  [
    "A query with a list",
    "search",
    "decode-formdata",
    "valibot with decode-formdata",
    new URL("https://shop.example/?page=two&ids=4&ids=5"),
  ],
  ["An environment, with messages", "config", "envalid", "envalid", { PORT: "8080", TIMEOUT: "30s", DB_HOST: "prod" }],
  [
    "A sign-up form, with messages",
    "account",
    "valibot",
    "valibot",
    { name: " Ada ", email: "ada@mail.example", password: "open sesame", confirm: "open sesame" },
  ],
];

export async function sizeTables(): Promise<string> {
  return `${worksTable()}\n\n${await usesTable()}`;
}

async function usesTable(): Promise<string> {
  const rows: string[][] = [];
  for (const [title, use, peer, peerTitle, input] of USES) {
    const contenders = ["inline-parse-uses", peer];
    const [ours, theirs] = await Promise.all(contenders.map(async (name) => (await parserOf(name, use))?.(input)));
    if (!ours || !isDeepStrictEqual(ours, theirs)) throw new Error(`inline-parse and ${peer} disagree on ${use}.`);
    rows.push([title, ...contenders.map((name) => sizeOf(name, use).toLocaleString("en-US")), peerTitle]);
  }
  return markdownTable(["Bytes, minified and gzipped", "inline-parse", "The peer", "Peer"], rows);
}

function worksTable(): string {
  const cellOf = (name: string, work: Work): string =>
    work.startsWith("wrapped") && name !== "inline-parse" ? "" : sizeOf(name, work).toLocaleString("en-US");
  const rows = WORKS.map((work) => [work, ...CONTENDERS.map((name) => cellOf(name, work))]);
  return markdownTable(["Bytes, minified and gzipped", ...CONTENDERS], rows);
}

export function sizeOf(contender: string, ...works: Work[]): number {
  const calls = works.map((work) => `${work}()(location.hash)`);
  const contents = `import { ${works} } from "./contenders/${contender}.js"; console.log(${calls});`;
  const stdin = { contents, resolveDir: import.meta.dirname };
  const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false });
  return gzipSync(outputFiles[0].contents).length;
}
