import assert from "node:assert";
import { builtIn } from "./contenders/built-in.js";
import { inlineParse } from "./contenders/inline-parse.js";
import { measure, quantile } from "./measure.js";
import { WORKLOADS } from "./workloads.js";

for (const { work, title, texts, builtIn: name } of WORKLOADS) {
  const parsers = [inlineParse[work], builtIn[work]].filter((parse) => parse !== undefined);
  for (const text of texts) assert.deepStrictEqual(parsers[0](text), parsers[1](text));
  const [ours, theirs] = measure(parsers, texts);
  const ratios = theirs.map((time, round) => time / ours[round]);
  const [low, median, high] = [0.25, 0.5, 0.75].map((share) => quantile(ratios, share).toFixed(2));
  console.log(`${title}: ${median} times ${name} (${low} to ${high})`);
}
