import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type { Column, Table } from "./table.js";

const SETTINGS = {
  compilerOptions: {
    ...{ strict: true, target: "es2023", module: "nodenext", types: [], skipLibCheck: true },
    plugins: [{ transform: "inline-parse/transformer" }],
  },
  files: ["lines.ts"],
};

/** Writes and compiles what a user who knows the columns would write for one line, with and without inline-parse. */
export function compileLineParsers({ columns, separator }: Table, folder: string): void {
  const quoted = JSON.stringify(separator);
  const source = `import { toOrThrow, type Int } from "inline-parse";
    type Row = [${columns.map(({ type }) => type).join(", ")}];
    export const inlineParse = (line: string) => toOrThrow<Row>(line${separator === "," ? "" : `, { separator: ${quoted} }`});
    export function builtIn(line: string) {
      const cells = (line.endsWith("\\r") ? line.slice(0, -1) : line).split(${quoted});
      return [${columns.map((column, index) => builtInOf(column, `cells[${index}]`)).join(", ")}];
    }`;
  fs.writeFileSync(path.join(folder, "lines.ts"), source);
  fs.writeFileSync(path.join(folder, "tsconfig.json"), JSON.stringify(SETTINGS));
  const compiler = createRequire(import.meta.url).resolve("ts-patch/bin/tspc.js");
  execFileSync(process.execPath, [compiler, "-p", folder], { stdio: "inherit" });
}

function builtInOf({ kind, type }: Column, cell: string): string {
  const readings = {
    integer: `parseInt(${cell}, 10)`,
    number: `Number(${cell})`,
    date: `new Date(${cell})`,
    text: cell,
  };
  return type.endsWith("| null") ? `${cell} === "" ? null : ${readings[kind]}` : readings[kind];
}
