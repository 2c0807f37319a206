import type { Parse } from "./contenders/work.js";
import { fresh } from "./holders.js";
import type { Workload } from "./workloads.js";

type Loop = (parse: Parse<unknown>, inputs: unknown[], sink: unknown[]) => number;

const WARM_UP_ROUNDS = 6;
const ROUNDS = 21;
/** A contender that throws on each input would take minutes, so a slow one gets fewer inputs in a round. */
const MAX_ROUND_MILLISECONDS = 25;

let loops = 0;
/** Each contender gets a loop compiled from its own text, so that no call site is shared. Every result is used. */
export function newLoop(): Loop {
  const body = `// ${loops++}
    let sum = 0;
    for (let index = 0; index < inputs.length; index++) {
      const value = parse(inputs[index]);
      if (typeof value === "number") sum += value;
      else sink[index & 63] = value;
    }
    return sum;`;
  // The text above is that function.
  return new Function("parse", "inputs", "sink", body) as Loop;
}

/** Nanoseconds per call, for each contender and round. The contenders take turns, in alternating order. */
export function measure(
  parsers: Parse<unknown>[],
  { inputs, history = [], holder }: Pick<Workload, "inputs" | "history" | "holder">,
): number[][] {
  const sink = new Array<unknown>(64).fill(null);
  const runs = parsers.map((parse) => ({ parse, loop: newLoop(), times: [] as number[], count: inputs.length }));
  for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
    for (const run of round % 2 ? runs.toReversed() : runs) {
      showHistory(run.loop, run.parse, history, sink);
      const batch = inputs.slice(0, run.count).map((input) => fresh(input, holder));
      // Two young collections move the inputs to the old generation, so that nobody is charged for copying them.
      for (let count = 0; count < 2; count++) globalThis.gc?.({ type: "minor" });
      const start = performance.now();
      sink[0] = run.loop(run.parse, batch, sink);
      const elapsed = performance.now() - start;
      if (round >= 0) run.times.push((elapsed * 1e6) / batch.length);
      else run.count = Math.ceil((batch.length * MAX_ROUND_MILLISECONDS) / elapsed);
    }
  }
  return runs.map((run) => run.times);
}

function showHistory(loop: Loop, parse: Parse<unknown>, history: unknown[], sink: unknown[]): void {
  for (const input of history) loop(parse, new Array(20).fill(input), sink);
}

export function quantile(values: number[], share: number): number {
  return values.toSorted((left, right) => left - right)[Math.round((values.length - 1) * share)];
}
