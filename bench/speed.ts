import { PEERS } from "./contenders/all.js";
import { quantile } from "./measure.js";
import { askProcess, markdownTable } from "./report.js";
import type { Timings } from "./speed-process.js";
import type { Workload } from "./workloads.js";

export interface Speed extends Timings {
  title: string;
  builtIn: string;
}

export async function measureSpeed(workloads: Workload[]): Promise<Speed[]> {
  const speeds: Speed[] = [];
  for (const workload of workloads) {
    const timings = await askProcess<Timings>("speed-process.js", workload, ["--expose-gc"]);
    speeds.push({ title: workload.title, builtIn: workload.builtIn, ...timings });
  }
  return speeds;
}

/** How many times faster than `other` inline-parse is, round by round. */
export function leadOver({ times }: Speed, other: string): number[] {
  return times[other].map((time, round) => time / times["inline-parse"][round]);
}

export function fastestPeer({ times }: Speed): string | undefined {
  const timed = [...PEERS, "uDSV", "Papa Parse"].filter((name) => name in times);
  return timed.sort((left, right) => quantile(times[left], 0.5) - quantile(times[right], 0.5))[0];
}

export function speedTables(speeds: Speed[]): string {
  const spread = (ratios: number[]): string => {
    const [low, median, high] = [0.25, 0.5, 0.75].map((share) => quantile(ratios, share).toFixed(1));
    return `${median} (${low}–${high})`;
  };
  const leads = speeds.map((speed) => {
    const peer = fastestPeer(speed);
    const overPeer = peer ? [spread(leadOver(speed, peer)), peer] : ["", ""];
    return [
      speed.title,
      "built-in" in speed.times ? spread(leadOver(speed, "built-in")) : "",
      speed.builtIn,
      ...overPeer,
    ];
  });
  const names = ["inline-parse", "built-in", ...PEERS];
  const nanoseconds = speeds.map(({ title, times, disagreeing }) => [
    title,
    ...names.map((name) =>
      name in times ? quantile(times[name], 0.5).toFixed(1) : disagreeing.includes(name) ? "disagrees" : "",
    ),
  ]);
  return [
    markdownTable(["Work", "Times the built-in", "Built-in", "Times the fastest peer", "Peer"], leads),
    markdownTable(["Nanoseconds per call", ...names], nanoseconds),
  ].join("\n\n");
}
