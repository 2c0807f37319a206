import type { Memory } from "./memory-process.js";
import { askProcess, markdownTable } from "./report.js";
import { COUNT, type Workload } from "./workloads.js";

const FLAGS = ["--expose-gc", "--min-semi-space-size=256", "--max-semi-space-size=256"];

export async function memoryTable(workloads: Workload[]): Promise<string> {
  const rows: string[][] = [];
  for (const workload of workloads.filter(
    ({ history, holder, inputs }) => !history && !holder && inputs.length === COUNT,
  )) {
    const { bytesPerCall, growth } = await askProcess<Memory>("memory-process.js", workload, FLAGS);
    rows.push([workload.title, bytesPerCall.toFixed(1), String(Math.round(growth / 1024))]);
  }
  return markdownTable(["Work", "Bytes allocated per call", "Heap growth over ten million calls, KiB"], rows);
}
