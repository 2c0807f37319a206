// Work is counted, not timed: as the size of the output, as reads of the input, or against a small heap.
import path from "node:path";
import { expect, test } from "vitest";
import { callsFor, compile, PRELUDE } from "../support/compile.js";
import { succeed } from "../support/files.js";

const DEPTH = 14;
const levels = (name, first, next, depth = DEPTH) =>
  Array.from(
    { length: depth + 1 },
    (_, level) => `type ${name}${level} = ${level ? next(`${name}${level - 1}`) : first};`,
  ).join("\n");

test("the code for shared sub-types grows with the number of distinct types", () => {
  const sizeAt = (depth) => {
    const type = `L${depth}`;
    const { output, run } =
      compile(`${PRELUDE}${levels("L", "{ n: Int }", (inner) => `{ a?: ${inner}; b?: ${inner} }`, depth)}
      export const result = [to<${type}>({ a: {} }, {}), schema<${type}>()["~standard"].validate({ b: 1 }).issues?.length];`);
    expect(run().result).toEqual([{ a: {} }, 1]);
    return output().length;
  };
  expect(sizeAt(28)).toBeLessThan(sizeAt(14) * 2.1);
});

const UNIONS = {
  Filter: (inner) => `{ and: ${inner}[] } | { or: ${inner}[] } | { a: ${inner} } | { n: Int }`,
  Tagged: (inner) => `{ a: ${inner}; k: "x" } | { a: ${inner}; k: "y" }`,
  Tied: (inner) => `{ a: ${inner}; x?: Int } | { a: ${inner}; y?: Int } | { a: ${inner}; z?: Int }`,
};
const calls = callsFor(
  [...Object.keys(UNIONS).map((name) => `${name}${DEPTH}`), "Decimal[]", "Decimal[][]", "{ a: Decimal }[]", "URL[]"],
  Object.entries(UNIONS)
    .map(([name, next]) => levels(name, "{ n: Int }", next))
    .join("\n"),
);

test.each(Object.keys(UNIONS))("nested unions read the input a bounded number of times for each level: %s", (name) => {
  for (const text of ["1", "x"]) {
    let reads = 0;
    let input = Object.defineProperty({}, "n", { enumerable: true, get: () => (reads++, text) });
    for (let level = 0; level < DEPTH; level++) input = { a: input, k: "y" };
    const { issues } = calls[`${name}${DEPTH}`].schema()["~standard"].validate(input);
    expect(issues?.[0].message.endsWith("it has no digits.")).toBe(text === "x" ? true : undefined);
    expect(reads).toBeLessThan(DEPTH * 100);
  }
});

test("a record of 5,000 fields builds and reads", () => {
  const keys = Array.from({ length: 5000 }, (_, index) => `field${index}`);
  const { run } = compile(`${PRELUDE} interface Wide { ${keys.map((key) => `${key}: Int`).join("; ")} }
    export const read = (input: unknown) => toOrThrow<Wide>(input);`);
  const recordOf = (value) => Object.fromEntries(keys.map((key) => [key, value]));
  expect(run().read(recordOf("7"))).toEqual(recordOf(7));
  expect(() => run().read({})).toThrow(/^5000 problems/);
});

test("a list that would outgrow its input is refused, however it is nested", () => {
  const tiny = (count) => new Array(count).fill("1e-1000");
  expect(calls["Decimal[]"].tryTo(tiny(1000).join())).toHaveLength(1000);
  expect(() => calls["Decimal[]"].toOrThrow(tiny(20_000).join())).toThrow(/over 50 times the memory/);
  expect(calls["Decimal[][]"].tryTo(new Array(100).fill(tiny(100).join()))).toBeUndefined();
  expect(calls["{ a: Decimal }[]"].tryTo(tiny(20_000).map((a) => ({ a })))).toBeUndefined();
  expect(calls["URL[]"].tryTo("a:,".repeat(100_000) + "a:")).toBeUndefined();
  expect(calls["URL[]"].tryTo("http://a.example,".repeat(30_000) + "a:")).toHaveLength(30_001);
  expect(calls["Decimal[]"].tryTo("1.5e3,".repeat(100_000) + "1")).toHaveLength(100_001);
});

test("the longest lists fit a small heap, and so do many large queries with new keys", () => {
  const { folder } = compile(`${PRELUDE}
    const text = (element: string) => (element + ",").repeat(999_999) + "1";
    const large = "a".repeat(1_000_000);
    for (let count = 0; count < 200; count++) {
      const key = ("a_key_of_its_own_" + count + large).slice(0, 30);
      tryTo<{ page?: Int }>(new Map([[key, "1"]]), { keys: "loose" });
    }
    console.log(tryTo<Decimal[]>(text("1e-1000")), tryTo<Int[][]>(text("1"))?.length);`);
  const output = succeed(process.execPath, ["--max-old-space-size=128", path.join(folder, "out/main.js")], folder);
  expect(output).toBe("undefined 1000000\n");
});
