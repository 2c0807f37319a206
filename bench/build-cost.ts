import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { folderOf, inTemporaryProject } from "./generated-project.js";
import { quantile } from "./measure.js";
import { markdownTable } from "./report.js";

const ROUNDS = 5;
const TSPC = [path.join(folderOf("ts-patch"), "bin/tspc.js")];
const COMMAND = [path.join(folderOf("inline-parse"), "dist/esm/command.js"), "build"];

const tscOf = (typescript: string): string[] => [path.join(folderOf(typescript), "bin/tsc")];

const TOOLS = [
  { title: "tspc, TypeScript 6", typescript: "typescript", plain: [...TSPC, "-p", "plain.json"], build: TSPC },
  { title: "The command, TypeScript 6", typescript: "typescript", plain: tscOf("typescript"), build: COMMAND },
  { title: "The command, TypeScript 7", typescript: "typescript-7", plain: tscOf("typescript-7"), build: COMMAND },
];
/** Files, and calls among them. */
const PROJECTS = [
  [1000, 20],
  [100, 1000],
  [1000, 10_000],
];

/** `tspc` against itself without the plugin, and the command against `tsc`, on the same sources. */
export function buildCostTable(): string {
  const rows = TOOLS.flatMap(({ title, typescript, plain: baseline, build }) =>
    PROJECTS.map(([files, calls]) =>
      inTemporaryProject(files, calls, typescript, (folder) => {
        const { plain, added } = compare(folder, baseline, build);
        const perCall = calls >= files ? (added / calls).toFixed(2) : "";
        const cost = `${added.toFixed(0)} (${((100 * added) / plain).toFixed(0)}%)`;
        return [title, String(files), String(calls), plain.toFixed(0), cost, perCall];
      }),
    ),
  );
  return markdownTable(["Tool", "Files", "Calls", "Without, ms", "Added, ms", "Per call, ms"], rows);
}

function compare(folder: string, baseline: string[], build: string[]): { plain: number; added: number } {
  // The first round fills the caches of the file system and of ts-patch.
  const rounds = Array.from({ length: ROUNDS + 1 }, () => [timeOf(baseline, folder), timeOf(build, folder)]).slice(1);
  if (!fs.readFileSync(path.join(folder, "out/file0.js"), "utf8").includes("charCodeAt")) {
    throw new Error(`${build[0]} did not compile the calls.`);
  }
  return {
    plain: quantile(
      rounds.map(([plain]) => plain),
      0.5,
    ),
    added: quantile(
      rounds.map(([plain, ours]) => ours - plain),
      0.5,
    ),
  };
}

function timeOf(command: string[], cwd: string): number {
  fs.rmSync(path.join(cwd, "out"), { recursive: true, force: true });
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { cwd, encoding: "utf8" });
  if (status !== 0) throw new Error(`${command[0]} failed:\n${stdout}${stderr}`);
  return performance.now() - start;
}
