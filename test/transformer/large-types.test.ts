// Each type here has over 2^30 paths through it, so work that is done once for each path would never end.
import { expect, test } from "vitest";
import { compile, PRELUDE } from "../support/compile.js";

const levels = (count, declare) => Array.from({ length: count }, (_, below) => declare(below + 1, below)).join("\n");
const chain = (name, leaf) => `interface ${name}0 { leaf?: ${leaf} }
  ${levels(40, (level, below) => `interface ${name}${level} { a?: ${name}${below}; b?: ${name}${below} }`)}`;

test("a part that many types share is described once", () => {
  const { errors, run } = compile(`${PRELUDE}
    ${chain("A", "Int")}
    ${chain("B", "Int")}
    ${chain("C", "Date")}
    type U0 = Int;
    ${levels(31, (level, below) => `type U${level} = { a: U${below} } | { b: U${below} } | null;`)}
    interface Growing<T> { a: Growing<T[]>; b: Growing<[T]> }
    export const read = (input: unknown) => [tryTo<A40 | B40 | C40>(input), tryTo<U31>(input)];
    export const inferred = (list: A40[]): A40[] => to("", list);
    export const endless = (value: Growing<1>) => to("", value);`);
  expect(errors.map(({ message }) => message)).toEqual([expect.stringMatching(/Growing.*recursive/)]);
  expect(run().read({ b: { a: {} } })[0]).toEqual({ b: { a: {} } });
});
