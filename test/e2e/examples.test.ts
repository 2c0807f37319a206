import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { bin, ROOT, run, scratchFolder, succeed, write } from "../support/files.js";

beforeAll(() => void succeed(bin("tspc"), ["-p", "examples"], ROOT));
const example = (name, parameters = [], env = {}) =>
  run("node", [`examples/out/${name}/main.js`, ...parameters], ROOT, env);

describe("weather", () => {
  const onFile = (content, ...flags) =>
    example("weather", [path.join(write(scratchFolder(), { "days.csv": content }), "days.csv"), ...flags]);

  test("shows a call beside its code, and summarises the sample", () => {
    const { status, stdout } = example("weather");
    expect(status).toBe(0);
    expect(stdout).toMatch(/to<number>\(cell, 0\).*charCodeAt/s);
    expect(stdout.slice(stdout.indexOf("Rows:"))).toMatchSnapshot();
  });

  test("names an absent file or column, and fails", () => {
    expect(example("weather", ["absent.csv"])).toMatchObject({
      status: 1,
      output: expect.stringMatching(/no such file/),
    });
    expect(onFile("date,precipitation,temp_max,temp_min,weather\n")).toMatchObject({
      status: 1,
      output: expect.stringMatching(/no column named wind/),
    });
  });
});
