import fs from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { bin, ROOT, run, scratchFolder, succeed, write } from "../support/files.js";

beforeAll(() => void succeed(bin("tspc"), ["-p", "examples"], ROOT));
const example = (name, parameters = [], env = {}) =>
  run("node", [`examples/out/${name}/main.js`, ...parameters], ROOT, env);

describe("weather", () => {
  const onFile = (content, ...flags) =>
    example("weather", [path.join(write(scratchFolder(), { "days.csv": content }), "days.csv"), ...flags]);

  test("compares with the built-ins and summarises the sample, in one screen", () => {
    const { status, stdout } = example("weather");
    expect(status).toBe(0);
    expect(stdout.trimEnd().split("\n").length).toBeLessThanOrEqual(24);
    expect(stdout).toMatchSnapshot();
  });

  test("shows a call beside its code when asked, and a summary only of a given file", () => {
    const { status, stdout } = example("weather", ["--show-code"]);
    expect(status).toBe(0);
    expect(stdout).toMatch(/to<number>\(cell, 0\).*charCodeAt/s);
    expect(stdout).not.toContain("Rows:");
    expect(onFile(CLEAN, "--show-code").stdout).toBe(stdout + SUMMARY);
  });

  const CLEAN =
    "date,precipitation,temp_max,temp_min,wind,weather\n2024-03-01,1200.5,9.5,-1.5,2,rain\n2024-03-02,0.5,8.5,1.5,3,sun\n";
  const GERMAN =
    "date;precipitation;temp_max;temp_min;wind;weather\n01.03.2024;1.200,5;9,5;-1,5;2;rain\n2. März 2024;0,5;8,5;1,5;3;sun\n";
  const SUMMARY = `Rows: 2
Period: 2024-03-01T00:00:00.000Z to 2024-03-02T00:00:00.000Z
Total precipitation: 1201.0
Highest temperature: 9.5
Lowest temperature: -1.5
Days of rain: 1
Refused cells: 0
`;

  test.each([
    ["a byte-order mark and CRLF", `\ufeff${CLEAN.replaceAll("\n", "\r\n")}`],
    ["UTF-16 with tabs", Buffer.from(`\ufeff${CLEAN.replaceAll(",", "\t")}`, "utf16le")],
    ["Windows-1252 with semicolons", Buffer.from(GERMAN, "latin1"), "--locale", "de-DE"],
    ["padded headers in another case", CLEAN.replace("date,", " Date ,").replace("temp_max", "Temp Max")],
    ["a title, empty rows and totals", `Rain; "wind", and more\n\n${CLEAN},,,,,\nTotal,1201,18,0,5,\n\n`],
    ["a bracketed negative", CLEAN.replace("-1.5", "(1.5)")],
    ["a trailing minus", CLEAN.replace("-1.5", "1.5-")],
    ["full-width digits", CLEAN.replace(/\d/g, (digit) => String.fromCharCode(0xff10 + Number(digit)))],
    ["a row of units", CLEAN.replace("\n", "\nYYYY-MM-DD,mm,(°C),°C,m s-1,\n")],
    ["dashes for units", CLEAN.replace("\n", "\n,-,-,-,-,\n")],
    ["full-width letters", CLEAN.replace("rain", "ｒａｉｎ")],
    ["a Markdown fence", `~~~csv\n${CLEAN}~~~\n`.replaceAll("~", "`")],
    ["a Markdown table", CLEAN.replace("\n", "\n---,--:,--:,--:,--:,:--\n").replace(/^(?=.)|,|(?<=.)$/gm, " | ")],
    ["its header repeated", CLEAN.replace("rain\n", `rain\n${CLEAN.split("\n")[0]}\n`)],
  ])("reads a file with %s", (_kind, content, ...flags) => {
    expect(onFile(content, ...flags).stdout).toBe(SUMMARY);
  });

  test.each([
    ["a first day with no readings", CLEAN.replace("\n", "\nNA,NA,NA,NA,NA,NA\n"), /\(6\).*\nRows: 2\n/],
    [
      "a first day with units in its cells",
      CLEAN.replace("\n", "\n2024-02-29,5 mm,9C,1C,2,sun\n"),
      /\(3\).*\nRows: 3\n/,
    ],
  ])("says first that cells were refused in %s", (_kind, content, figures) => {
    expect(/^INCOMPLETE.*/s.exec(onFile(content).stdout)?.[0]).toMatch(figures);
  });

  test("takes a time zone", () => {
    expect(onFile(CLEAN, "--time-zone", "Asia/Tokyo").stdout).toContain("Period: 2024-02-29T15:00:00.000Z");
  });

  test.each([
    [/decimal comma.*--locale/s, GERMAN],
    [
      /2 of 5 cells.*order of en-GB/,
      CLEAN + ["3/4", "3/14", "3/15"].map((day) => `${day}/2024,0,1,1,1,sun\n`).join(""),
      "--locale",
      "en-GB",
    ],
    [/"5€".*currency/, Buffer.from(CLEAN.replaceAll(/\d+\.5(?=,[89])/g, "5\x80"), "latin1")],
    [/Line 3: the row has more cells/, CLEAN.replace("8.5", "8,5")],
    [/two columns named wind/, CLEAN.replace("wind", "wind,Wind")],
    [/locale "xx" is unknown/, CLEAN, "--locale", "xx"],
    [/the table is empty/, ""],
  ])("stops with %s", (message, content, ...flags) => {
    expect(onFile(content, ...flags)).toMatchObject({ status: 1, stdout: "", output: expect.stringMatching(message) });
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

test("config reads the environment, or fails with every problem at once", () => {
  const good = example("config", [], { DATABASE_URL: "postgres://db/app", LOG_LEVEL: "WARN", PORT: "" });
  expect(good).toMatchObject({ status: 0, stdout: "Port 3000, database at db, logging at warn, 0 admins\n" });
  const bad = example("config", [], { DATABASE_URL: "", PORT: "70000", ADMIN_IDS: "1,hunter2" });
  expect(bad.status).toBe(1);
  expect(bad.output).toMatch(/3 problems:\n- PORT: .*out of range.*\n- DATABASE_URL: .*missing.*\n- ADMIN_IDS\[1\]: /);
  expect(bad.output).not.toContain("hunter2");
});

test("settings reads each variable as its own type", () => {
  const { stdout, output } = example("settings", [], { WORKERS: "2.5", TIMEOUT: "90s", VERBOSE: "on" });
  expect(stdout).toBe("4 workers, a timeout of 90000 ms, verbose: true\n");
  expect(output).toContain("WORKERS is not valid");
});

test("react renders the list that a URL asks for", () => {
  const idsAt = (url) => example("react", [url]).stdout.match(/(?<=<li>)\d+/g);
  expect(idsAt("/orders?status=&city=Lyon%2C+FR&order=DESC")).toEqual(["21", "17", "13", "9", "5"]);
  expect(idsAt("?page=2.5")).toEqual(["1", "4", "7", "10", "13"]);
});

test("hono checks a query through its own validator", () => {
  expect(example("hono").stdout).toMatchSnapshot();
});

test("ply reads triangles and quads, and names a bad line", () => {
  expect(example("ply").stdout).toBe("5 vertices, 4 triangles, 1 quads\n");
  const pyramid = fs.readFileSync(path.join(ROOT, "examples/ply/pyramid.ply"), "utf8");
  const onFile = (text) => example("ply", [path.join(write(scratchFolder(), { "a.ply": text }), "a.ply")]);
  expect(onFile(`\ufeff${pyramid.replaceAll("\n", "\r\n")}\r\n`).stdout).toBe("5 vertices, 4 triangles, 1 quads\n");
  expect(onFile(pyramid.replace("3 0 1 4", "3 0 1"))).toMatchObject({
    status: 1,
    output: expect.stringMatching(/line 17: .*Face4.*Face3/),
  });
  expect(onFile(pyramid.replace("3 3 0 4\n", "")).output).toMatch(/announces 10 lines.*has 9/);
});
