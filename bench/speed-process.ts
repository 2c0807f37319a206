// Times one workload in a process of its own, so that no library is slowed by what it has parsed before.
import { isDeepStrictEqual } from "node:util";
import { parserOf, PEERS } from "./contenders/all.js";
import type { Parse } from "./contenders/work.js";
import { fresh } from "./holders.js";
import { measure } from "./measure.js";
import type { Workload } from "./workloads.js";

/** Nanoseconds per call in each round, by contender. A peer that gives other results is left out, and named. */
export interface Timings {
  times: Record<string, number[]>;
  disagreeing: string[];
}

const AGREEMENT_SAMPLE = 5000;

async function time(workload: Workload): Promise<Timings> {
  const { work, inputs, holder } = workload;
  const parsers = new Map<string, Parse<unknown>>();
  const disagreeing: string[] = [];
  const sample = inputs.slice(0, AGREEMENT_SAMPLE).map((input) => fresh(input, holder));
  for (const name of ["inline-parse", "built-in", ...PEERS]) {
    const parse = await parserOf(name, work);
    if (!parse) continue;
    const ours = parsers.get("inline-parse") ?? parse;
    // No result is kept: V8 would learn to allocate that contender's objects in the old generation, which is slower.
    const agrees = (input: unknown): boolean => isDeepStrictEqual(parse(input) ?? NaN, ours(input) ?? NaN);
    if (sample.every(agrees)) parsers.set(name, parse);
    else if (PEERS.includes(name)) disagreeing.push(name);
    else throw new Error(`inline-parse and the built-in disagree on these ${work} inputs.`);
  }
  const times = measure([...parsers.values()], workload);
  return { times: Object.fromEntries([...parsers.keys()].map((name, index) => [name, times[index]])), disagreeing };
}

process.once("message", async (workload: Workload) => process.send?.(await time(workload)));
