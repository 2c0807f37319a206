// What `toQuery` writes, after each server's own parser has made an object of it.
import { createRequire } from "node:module";
import path from "node:path";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { load, PRELUDE } from "../support/compile.js";
import { install } from "./install.js";
import { SERVERS, startServers } from "./senders/servers.js";
import { STATE, STATES } from "./written-queries.js";

const { root } = install("22", [
  "qs@6",
  "express@5",
  "fastify@5",
  "@fastify/formbody@9",
  "hono@5",
  "@hono/node-server@2",
]);
const require = createRequire(path.join(root, "package.json"));
const servers = await startServers(require);
afterAll(() => Object.values(servers).forEach((server) => server.close()));

const { write, read, writeDeep, readDeep } = load(`${PRELUDE}
  export const write = (value: any) => String(toQuery<${STATE}>(value));
  export const read = (input: unknown) => tryTo<${STATE}>(input, { source: "query" });
  type Deep = { a: { b: { c: { d: { e: { f: { g: Int } } } } } } };
  export const writeDeep = (value: Deep) => String(toQuery(value));
  export const readDeep = (input: unknown) => tryTo<Deep>(input, { source: "query" });`);

test("it reads back after qs", () => {
  const reads = (value) => void expect(read(require("qs").parse(write(value)))).toEqual(value);
  fc.assert(fc.property(STATES, reads), { seed: 11, numRuns: 500 });
});

test.each(SERVERS)("it reads back in %s", async (name) => {
  const { url, take } = servers[name];
  for (const value of fc.sample(STATES, { seed: 11, numRuns: 60 })) {
    expect(await (await fetch(`${url}?${write(value)}`)).text()).toBe("received");
    expect(read(take()), write(value)).toEqual(value);
  }
});

test("qs stops at five levels of brackets and at 1,000 pairs, as the manual says", () => {
  const deep = { a: { b: { c: { d: { e: { f: { g: 1 } } } } } } };
  expect([readDeep(require("qs").parse(writeDeep(deep))), readDeep(writeDeep(deep))]).toEqual([undefined, deep]);
  const [state] = fc.sample(STATES, { seed: 11, numRuns: 1 });
  const long = { ...state, ids: Array.from({ length: 1001 }, (_, index) => index) };
  expect([read(require("qs").parse(write(long))), read(write(long))]).toEqual([undefined, long]);
});
