import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Table } from "./table.js";

export type Row = Record<string, unknown>;

export interface Calls {
  read(bytes: Uint8Array): Row[];
  stream(source: AsyncIterable<Uint8Array>): AsyncIterable<Row[]>;
}

const SETTINGS = {
  compilerOptions: {
    ...{ strict: true, target: "es2023", module: "nodenext", types: [], skipLibCheck: true },
    plugins: [{ transform: "inline-parse/transformer" }],
  },
  files: ["calls.ts"],
};

/** Writes and compiles what a user who knows the columns would write for each table. */
export function compileCalls(tables: Table[], folder: string): void {
  const entries = tables.map(({ file, columns, isGerman, hasBadRows }) => {
    const type = `{ ${columns.map(({ name, type }) => `${JSON.stringify(name)}: ${type}`).join("; ")} }`;
    const options = isGerman ? ', { locale: "de-DE" }' : hasBadRows ? ", { onIssue }" : "";
    return `${JSON.stringify(file)}: {
      read: (bytes: Uint8Array) => readTable<${type}>(bytes${options}),
      stream: (source: AsyncIterable<Uint8Array>) => streamTable<${type}>(source${options}),
    }`;
  });
  const source = `import { readTable, streamTable, type Int, type Issue } from "inline-parse";
    export let lastIssue: Issue | undefined;
    const onIssue = (issue: Issue) => void (lastIssue = issue);
    export const calls = { ${entries.join(",\n")} };`;
  fs.writeFileSync(path.join(folder, "calls.ts"), source);
  fs.writeFileSync(path.join(folder, "tsconfig.json"), JSON.stringify(SETTINGS));
  const compiler = createRequire(import.meta.url).resolve("ts-patch/bin/tspc.js");
  execFileSync(process.execPath, [compiler, "-p", folder], { stdio: "inherit" });
}

export async function callsOf({ file }: Table, folder: string): Promise<Calls> {
  return (await import(pathToFileURL(path.join(folder, "calls.js")).href)).calls[file];
}

/** The chunks that a file's stream would give. */
export async function* chunksOf(bytes: Uint8Array, times = 1): AsyncIterable<Uint8Array> {
  const size = 65_536;
  for (let count = 0; count < times; count++) {
    for (let start = 0; start < bytes.length; start += size) yield bytes.subarray(start, start + size);
  }
}
