import { expect, test } from "vitest";
import { callsFor, load, PRELUDE } from "../support/compile.js";

const UPLOAD = "{ one: File; many: File[]; cleared: File | null; extra?: File }";
const calls = callsFor(["File", "Blob", "File | string", "Readonly<File>", UPLOAD]);
const file = new File(["x"], "a.png");

test("a file passes through, and is a Blob", () => {
  for (const type of ["File", "Blob", "File | string", "Readonly<File>"]) expect(calls[type].tryTo(file)).toBe(file);
  expect(calls.File.tryTo(new Blob(["x"]))).toBeUndefined();
  expect(calls.Blob.canParse(new Blob([]))).toBe(true);
  expect(calls.File.canParse(new File([], "empty.txt"))).toBe(true);
});

test.each(["", "undefined"])("a file with no bytes and the name %j is missing", (name) => {
  expect(() => calls.File.toOrThrow(new File([], name))).toThrow("missing");
  expect(calls.File.canParse(new File(["x"], name))).toBe(true);
});

test("a failure names its cause", () => {
  expect(() => calls.File.toOrThrow("a.png")).toThrow("multipart/form-data");
  expect(() => calls.Blob.toOrThrow(new File([], ""))).toThrow("missing");
});

test.each([undefined, { source: "form" }])("a form's files are read with the options %o", async (options) => {
  const form = new FormData();
  form.append("one", file);
  form.append("many", file);
  form.append("cleared", new File([], ""));
  form.append("extra", new File([], ""));
  for (const input of [form, await new Response(form).formData()]) {
    const wanted = { one: input.get("one"), many: input.getAll("many"), cleared: null };
    expect(calls[UPLOAD].toOrThrow(input, options)).toStrictEqual(wanted);
    expect(calls[UPLOAD].tryToWith(input, options).many[0]).toBe(input.get("many"));
  }
});

test("Node's Blob needs no parser, and takes one", () => {
  const source = `${PRELUDE}import { Blob } from "node:buffer";
    export const read = (input: unknown) => tryTo<Blob>(input);
    export const runtime = ip;
    export const setUp = () => register<Blob>((text) => new Blob([text]));`;
  const { read, runtime, setUp } = load(source, { options: { types: ["node"], lib: ["lib.es2022.d.ts"] } });
  expect([read(file), read("abc")]).toEqual([file, undefined]);
  setUp();
  expect([read(file), read("abc").size]).toEqual([file, 3]);
  // These two are what 0.1.0 emits for such calls.
  expect(runtime.$registered(Blob, "Blob")("ab").size).toBe(2);
  runtime.$register(Blob, () => new Blob(["x"]));
  expect(read("abc").size).toBe(1);
});
