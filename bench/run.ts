import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { buildCostTable } from "./build-cost.js";
import { chartOf } from "./chart.js";
import { correctnessTable } from "./correctness.js";
import { workloadsOfCsv } from "./csv.js";
import { fileSpeed, filesTables } from "./files/files.js";
import { memoryTable } from "./memory.js";
import { queriesTable } from "./queries.js";
import { sizeTables } from "./size.js";
import { measureSpeed, speedTables } from "./speed.js";
import { startUpTable } from "./start-up.js";
import { syntheticWorkloads, type Workload } from "./workloads.js";

const USAGE =
  "Usage: npm run bench -- [FILE.csv ...] [--only speed|files|queries|size|memory|correctness|build|start-up] [--rows PATTERN] [--chart FILE.svg]";

// npm runs a script from the package's root, and keeps the user's own folder in INIT_CWD.
const resolve = (file: string): string => path.resolve(process.env.INIT_CWD ?? "", file);

async function speed(workloads: Workload[], chart: string | undefined): Promise<string> {
  const speeds = await measureSpeed(workloads);
  if (chart) fs.writeFileSync(resolve(chart), chartOf(speeds, await fileSpeed()));
  return speedTables(speeds);
}

async function main(): Promise<void> {
  const { positionals: files, values } = parseArgs({
    allowPositionals: true,
    options: { only: { type: "string" }, rows: { type: "string", default: "" }, chart: { type: "string" } },
  });
  const all = files.length > 0 ? files.map(resolve).flatMap(workloadsOfCsv) : syntheticWorkloads();
  const workloads = all.filter(({ title }) => new RegExp(values.rows, "i").test(title));
  const sections = Object.entries({
    speed: () => speed(workloads, values.chart),
    files: () => filesTables(files.map(resolve)),
    queries: queriesTable,
    size: sizeTables,
    memory: () => memoryTable(workloads),
    correctness: correctnessTable,
    build: buildCostTable,
    "start-up": startUpTable,
  });
  const only = values.only ?? (files.length > 0 ? "speed" : undefined);
  // Timing the builds takes several minutes, so it has to be asked for.
  const chosen = sections.filter(([name]) =>
    only === undefined ? name !== "build" && name !== "start-up" : name === only,
  );
  if (chosen.length === 0) throw new Error(`There is no section "${only}".`);

  console.log(`Node ${process.versions.node}, ${os.cpus()[0].model}, ${os.availableParallelism()} cores`);
  for (const [, section] of chosen) console.log(`\n${await section()}`);
}

// With this zone, the built-ins' dates in the correctness table are the same on every machine.
process.env.TZ = "UTC";
main().catch((error: unknown) => {
  console.error(`${error instanceof Error ? error.message : error}\n${USAGE}`);
  process.exitCode = 1;
});
