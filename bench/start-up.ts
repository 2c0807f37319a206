// What the loader and the Vite plugin cost before the program's first line runs.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { folderOf, inTemporaryProject } from "./generated-project.js";
import { quantile } from "./measure.js";
import { markdownTable } from "./report.js";

const ROUNDS = 7;
const COMPILERS = [
  ["TypeScript 6", "typescript"],
  ["TypeScript 7", "typescript-7"],
];
const MAIN = `import { to, type Int } from "inline-parse";
import { show } from "./show.js";
console.log(show(to<Int>("1.5", 7)));`;

type Prepare = (folder: string, round: number) => void;

const dropCache: Prepare = (folder) =>
  fs.rmSync(path.join(folder, "node_modules/.cache"), { recursive: true, force: true });
const editShow: Prepare = (folder, round) =>
  fs.writeFileSync(path.join(folder, "src/show.ts"), `export const show = (value: number) => "${round}: " + value;`);
const STATES: [string, Prepare][] = [
  ["no cache", dropCache],
  ["nothing changed", () => {}],
  ["after an edit to a file with no call", editShow],
];

export function startUpTable(): string {
  const rows = COMPILERS.flatMap(([title, typescript]) => [
    ...loaderRows(title, typescript),
    ...viteRows(title, typescript),
  ]);
  return markdownTable(["Work", "The other way, ms", "Ours, ms", "Ours over theirs"], rows);
}

/** Two files, one with a call, against tsx with its own cache warm. */
function loaderRows(title: string, typescript: string): string[][] {
  return inTemporaryProject(0, 0, typescript, (folder) => {
    fs.writeFileSync(path.join(folder, "src/main.ts"), MAIN);
    editShow(folder, -1);
    const tsx = ["--import", path.join(folderOf("tsx"), "dist/loader.mjs"), "src/main.ts"];
    const ours = ["--import", "inline-parse/loader", "src/main.ts"];
    if (!outputOf(ours, folder).endsWith(": 7\n")) throw new Error("The loader did not compile the call.");
    return STATES.map(([state, prepare]) =>
      compare(`Loader against tsx, ${title}, ${state}`, folder, tsx, ours, prepare),
    );
  });
}

/** 1,000 files with 20 calls, against the same build with no plugin. */
function viteRows(title: string, typescript: string): string[][] {
  return inTemporaryProject(1000, 20, typescript, (folder) => {
    const exports = fs
      .readdirSync(path.join(folder, "src"))
      .map((name, at) => `export * as m${at} from "./src/${name}";`);
    fs.writeFileSync(path.join(folder, "entry.js"), exports.join("\n"));
    const build = 'build: { ssr: "entry.js", outDir: "node_modules/.out" }';
    fs.writeFileSync(path.join(folder, "plain.js"), `export default { ${build} };`);
    fs.writeFileSync(
      path.join(folder, "ours.js"),
      `import ours from "inline-parse/vite";\nexport default { plugins: [ours()], ${build} };`,
    );
    const [plain, ours] = ["plain.js", "ours.js"].map((config) => [
      path.join(folderOf("vite"), "bin/vite.js"),
      "build",
      "-c",
      config,
    ]);
    return STATES.slice(0, 2).map(([state, prepare]) =>
      compare(`\`vite build\`, ${title}, ${state}`, folder, plain, ours, prepare),
    );
  });
}

function compare(title: string, folder: string, other: string[], ours: string[], prepare: Prepare): string[] {
  const rounds = Array.from({ length: ROUNDS + 1 }, (_, round) => {
    prepare(folder, round);
    return [other, ours].map((command) => {
      const start = performance.now();
      outputOf(command, folder);
      return performance.now() - start;
    });
  }).slice(1);
  const median = (pick: (times: number[]) => number): number => quantile(rounds.map(pick), 0.5);
  const ratio = median(([theirs, own]) => own / theirs);
  return [title, median(([theirs]) => theirs).toFixed(0), median(([, own]) => own).toFixed(0), ratio.toFixed(1)];
}

function outputOf(command: string[], cwd: string): string {
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { cwd, encoding: "utf8" });
  if (status !== 0) throw new Error(`${command.join(" ")} failed:\n${stdout}${stderr}`);
  return stdout;
}
