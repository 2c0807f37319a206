import fs from "node:fs";
import path from "node:path";
import { COLUMNS, summarise } from "./summary.js";
import { readTable } from "./table.js";

const sources = path.join(import.meta.dirname, "../../weather");
// npm runs a script from the package's root, and keeps the user's own folder in INIT_CWD.
const file = path.resolve(process.env.INIT_CWD ?? "", process.argv[2] ?? path.join(sources, "sample.csv"));

try {
  const summary = summarise(readTable(file, COLUMNS));
  console.log(`This source:\n\n${fs.readFileSync(path.join(sources, "one-call.ts"), "utf8")}`);
  console.log(`compiles to:\n\n${fs.readFileSync(path.join(import.meta.dirname, "one-call.js"), "utf8")}`);
  console.log(summary.join("\n"));
} catch (error) {
  console.error(`Cannot read ${file}: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
