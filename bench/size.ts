import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { PEERS } from "./contenders/all.js";
import type { Work } from "./contenders/work.js";
import { markdownTable } from "./report.js";

const WORKS: Work[] = ["number", "integer", "date", "row", "wrapped", "wrappedWhole"];
const CONTENDERS = ["inline-parse", ...PEERS, "zod-mini"];

export function sizeTable(): string {
  const cellOf = (name: string, work: Work): string =>
    work.startsWith("wrapped") && name !== "inline-parse" ? "" : sizeOf(name, work).toLocaleString("en-US");
  const rows = WORKS.map((work) => [work, ...CONTENDERS.map((name) => cellOf(name, work))]);
  return markdownTable(["Bytes, minified and gzipped", ...CONTENDERS], rows);
}

function sizeOf(contender: string, work: Work): number {
  const contents = `import { ${work} } from "./contenders/${contender}.js"; console.log(${work}()(location.hash));`;
  const stdin = { contents, resolveDir: import.meta.dirname };
  const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false });
  return gzipSync(outputFiles[0].contents).length;
}
