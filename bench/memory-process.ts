// Run with `--expose-gc`, and a young generation so large that nothing is collected while allocations are counted.
import v8 from "node:v8";
import { parserOf } from "./contenders/all.js";
import { newLoop, quantile } from "./measure.js";
import type { Workload } from "./workloads.js";

export interface Memory {
  bytesPerCall: number;
  /** Of the live heap, in bytes, over `CALLS` calls. */
  growth: number;
}

const CALLS = 10_000_000;
const used = (): number => v8.getHeapStatistics().used_heap_size;

async function weigh({ work, inputs }: Workload): Promise<Memory> {
  const parse = await parserOf("inline-parse", work);
  if (!parse || !gc) throw new Error("The parser or --expose-gc is missing.");
  const [loop, sink] = [newLoop(), new Array<unknown>(64).fill(null)];
  const call = (count: number): void => {
    for (let done = 0; done < count; done += inputs.length) sink[0] = loop(parse, inputs, sink);
  };
  call(CALLS / 5);
  gc();
  const live = used();
  call(CALLS);
  gc();
  const growth = used() - live;
  // The median leaves out what the compiler allocates now and then.
  const samples = Array.from({ length: 9 }, () => {
    const start = used();
    call(inputs.length);
    return (used() - start) / inputs.length;
  });
  return { bytesPerCall: quantile(samples, 0.5), growth };
}

process.once("message", async (workload: Workload) => process.send?.(await weigh(workload)));
