import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { folderOf, inTemporaryProject, routeOf, writeServer } from "./generated-project.js";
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

const ROUTES = 200;
const BUNDLE = `require(${JSON.stringify(folderOf("esbuild"))}).build({
  entryPoints: ["src/main.ts"], bundle: true, packages: "external", platform: "node", outdir: "node_modules/.out",
  plugins: process.argv[2] ? [require("inline-parse/esbuild")()] : [],
});`;
const FIND = `const ts = require("typescript"), transformer = require("inline-parse/transformer");
const now = () => (process.cpuUsage().user + process.cpuUsage().system) / 1000;
const { fileNames, options } = ts.getParsedCommandLineOfConfigFile("tsconfig.json", {}, ts.sys);
const start = now();
const program = ts.createProgram(fileNames, options);
program.getTypeChecker();
const opened = now();
const files = fileNames.map((name) => program.getSourceFile(name));
const { transformed } = ts.transform(files, [transformer(program, {}, { ts, addDiagnostic() {} })], options);
console.log(JSON.stringify([opened - start, now() - opened]));
if (transformed.filter((file) => !files.includes(file)).length !== 1) throw new Error("The call was not compiled.");`;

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
  return (
    markdownTable(["Tool", "Files", "Calls", "Without, ms", "Added, ms", "Per call, ms"], rows) + `\n\n${serverTable()}`
  );
}

/** What a project pays for its size and its names, and not for its calls. */
export function serverTable(): string {
  const rows = inTemporaryProject(0, 0, "typescript", (folder) => {
    const save = (name: string, text: string): void => fs.writeFileSync(path.join(folder, name), text);
    const dropCache = (): void => fs.rmSync(path.join(folder, "node_modules/.cache"), { recursive: true, force: true });
    const editRoute = (round: number): void => save("src/route0.ts", routeOf(`edited${round}`));
    const pair = (other: string[], ours: string[]) => (): number[] => [timeOf(other, folder), timeOf(ours, folder)];
    writeServer(folder, ROUTES);
    save("bundle.cjs", BUNDLE);
    save("find.cjs", FIND);
    const bundling = pair(["bundle.cjs"], ["bundle.cjs", "with the plugin"]);
    const withNoCall = [
      rowOf("esbuild against no plugin, no call, no cache", dropCache, bundling),
      rowOf("The same, after an edit", editRoute, bundling),
    ];
    save("src/config.ts", 'import { to, type Int } from "inline-parse";\nexport const port = to<Int>("1.5", 7);');
    const tsx = ["--import", path.join(folderOf("tsx"), "dist/loader.mjs"), "src/main.ts"];
    const loading = pair(tsx, ["--import", "inline-parse/loader", "src/main.ts"]);
    const finding = (): number[] =>
      JSON.parse(execFileSync(process.execPath, ["find.cjs"], { cwd: folder, encoding: "utf8" }));
    return [
      ...withNoCall,
      rowOf("The loader against tsx, one call, after an edit to another file", editRoute, loading),
      rowOf("Finding and compiling that call against opening the program, CPU", () => {}, finding),
    ];
  });
  return markdownTable([`A server of ${ROUTES} files`, "The other, ms", "Ours, ms", "Ours over theirs"], rows);
}

function rowOf(title: string, prepare: (round: number) => void, measure: () => number[]): string[] {
  // The first round fills the caches.
  const rounds = Array.from({ length: ROUNDS + 1 }, (_, round) => (prepare(round), measure())).slice(1);
  const median = (pick: (times: number[]) => number): number => quantile(rounds.map(pick), 0.5);
  const ratio = median(([other, ours]) => ours / other);
  return [title, median(([other]) => other).toFixed(0), median(([, ours]) => ours).toFixed(0), ratio.toFixed(2)];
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
