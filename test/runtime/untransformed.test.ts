import { afterEach, expect, test, vi } from "vitest";
import {
  canParse,
  onUntransformed,
  parser,
  register,
  schema,
  SetupError,
  to,
  readTable,
  streamTable,
  toOrThrow,
  toQuery,
  tryTo,
} from "../../runtime/index.js";

const warn = vi.spyOn(console, "warn").mockImplementation(() => undefined);

afterEach(() => {
  const state = globalThis[Symbol.for("inline-parse.state")] ?? {};
  state.untransformed = state.warned = undefined;
  warn.mockClear();
});

test("to parses as its fallback's type, and warns once with the set-up steps", () => {
  const results = [to("1.5", 0), to("12px", 3), to("off", true), to("5", 0n), to("2013-01-30", new Date(0))];
  expect(results).toEqual([1.5, 3, false, 5n, new Date("2013-01-30")]);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/not being enforced.*inline-parse\/transformer/s)]]);
});

test.each([
  () => to("up", "asc"),
  () => to("1"),
  () => to("1", null),
  () => to("1", 0, {}),
  () => tryTo("1"),
  () => canParse("1"),
  () => parser(),
  () => toOrThrow("1"),
  () => readTable("a"),
  () => streamTable(new ReadableStream()),
  () => schema(),
  () => toQuery({ page: 1 }),
  () => register(() => 1),
])("%s throws in every mode", (call) => {
  onUntransformed("allow");
  expect(call).toThrow(SetupError);
  expect(call).toThrow("inline-parse/transformer");
});

test("the mode can be throw or allow, and nothing else", () => {
  onUntransformed("throw");
  expect(() => to("1", 0)).toThrow(SetupError);
  onUntransformed("allow");
  expect(to("1", 0)).toBe(1);
  expect(warn).not.toHaveBeenCalled();
  expect(() => onUntransformed("silent")).toThrow(SetupError);
});
