type Parse = (input: string) => unknown;
type Loop = (parse: Parse, inputs: string[]) => number;

const WARM_UP_ROUNDS = 5;
const ROUNDS = 21;

/** New string objects with the same text. V8 keeps the hash and the integer value of a string that it has seen. */
function fresh(texts: string[]): string[] {
  return texts.map((text) => Buffer.from(text).toString());
}

let loops = 0;
/** Each contender gets a loop compiled from its own text, so that no call site is shared. */
function newLoop(): Loop {
  const body = `// ${loops++}
    let sum = 0;
    for (let index = 0; index < inputs.length; index++) {
      const value = parse(inputs[index]);
      sum += typeof value === "number" ? value : value ? 1 : 0;
    }
    return sum;`;
  return new Function("parse", "inputs", body) as Loop;
}

/** Nanoseconds per call, for each contender and round. The contenders take turns within a round. */
export function measure(parsers: Parse[], texts: string[]): number[][] {
  const runs = parsers.map((parse) => ({ parse, loop: newLoop(), times: [] as number[], sum: 0 }));
  for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
    for (const run of round % 2 ? runs.toReversed() : runs) {
      const inputs = fresh(texts);
      const start = performance.now();
      run.sum += run.loop(run.parse, inputs);
      if (round >= 0) run.times.push(((performance.now() - start) * 1e6) / inputs.length);
    }
  }
  return runs.map((run) => run.times);
}

export function quantile(values: number[], share: number): number {
  return values.toSorted((left, right) => left - right)[Math.round((values.length - 1) * share)];
}
