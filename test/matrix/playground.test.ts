import { spawn } from "node:child_process";
import { once } from "node:events";
import http from "node:http";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { bin, ROOT, succeed } from "../support/files.js";
import { launchChromium } from "./chromium.js";

let server, address, browser, page;
const pageErrors = [];
const requests = [];

beforeAll(async () => {
  succeed("npm", ["run", "playground:build"], ROOT);
  server = spawn(process.execPath, ["playground/serve.js"], { cwd: ROOT, stdio: ["ignore", "pipe", "inherit"] });
  [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(await once(server.stdout, "data"));
  browser = await launchChromium();
  page = await (await browser.newContext()).newPage();
  page.on("pageerror", (error) => pageErrors.push(error));
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(address);
  await settled();
});

afterAll(async () => {
  server?.kill();
  await browser?.close();
});

const settled = (tab = page) => tab.waitForSelector('#output[aria-busy="false"]', { timeout: 60_000 });
const textOf = (selector) => page.locator(selector).textContent();
const ours = (tab = page) => tab.locator("td.ours").allTextContents();
const builtIns = () => page.locator("td.built-in > :not(.differs)").allTextContents();
const field = (name) => page.getByLabel(name, { exact: true });

async function follow(fragment) {
  await page.evaluate(
    (hash) => new Promise((resolve) => (addEventListener("hashchange", () => resolve(0)), (location.hash = hash))),
    fragment,
  );
  await settled();
}
const open = (state) => follow(`#${new URLSearchParams(state)}`);

async function shownSize() {
  await expect.poll(() => textOf("#size"), { timeout: 60_000 }).toMatch(/^[\d,]+ bytes minified, [\d,]+ gzipped$/);
  return (await textOf("#size")).replaceAll(",", "").match(/\d+/g).map(Number);
}

test("the playground's source has no type errors", () => {
  expect(succeed(bin("tsc"), ["-p", "playground"], ROOT)).toBe("");
});

test("an edit shows results, the built-in's, messages, code and size, with no request", async () => {
  await field("Type").fill("Int");
  await field("Options").fill('{ locale: "de-DE" }');
  await field("Inputs").fill("1.234\n12px\n");
  await settled();
  expect(await ours()).toEqual(["1234", expect.stringContaining("expected an integer")]);
  expect(await builtIns()).toEqual(["1", "12"]);
  expect(await textOf("#code")).toContain("function _toInt(");
  await shownSize();
  expect(requests.filter((url) => !/^(?:blob|data):/.test(url))).toEqual([address]);
});

test("the fragment carries the state, also to the page as a file with no network", async () => {
  await field("Type").fill('"ä&b" | "#"');
  await field("Options").fill("");
  await field("Inputs").fill("#\nä&b");
  await settled();
  const other = await browser.newPage({ offline: true });
  onTestFinished(() => other.close());
  await other.goto(pathToFileURL(path.join(ROOT, "playground/dist/index.html")) + new URL(page.url()).hash);
  await settled(other);
  expect(await ours(other)).toEqual(['"#"', '"ä&b"']);
});

test("each preset reads some inputs and refuses some, and shows a result on a phone's first screen", async () => {
  await page.setViewportSize({ width: 320, height: 640 });
  const fragments = await page.locator("nav a").evaluateAll((links) => links.map((link) => link.hash));
  expect(fragments.length).toBeGreaterThan(5);
  for (const fragment of fragments) {
    await follow(fragment);
    expect(await textOf("#status"), fragment).toMatch(/^[1-9] read, [1-9] refused/);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), fragment).toBe(320);
    await page.evaluate(() => scrollTo(0, 0));
    const firstResult = page.locator("td.ours").first();
    await expect.poll(async () => (await firstResult.boundingBox()).y, { message: fragment }).toBeLessThan(620);
  }
});

test("the keyboard reaches a preset and passes through each field", async () => {
  await page.locator("nav a").last().focus();
  for (const id of ["type", "options", "format", "inputs", "code", "json-schema"]) {
    await page.keyboard.press("Tab");
    expect(await page.evaluate(() => document.activeElement.id)).toBe(id);
  }
  await page.getByRole("link", { name: "Boolean" }).press("Enter");
  await expect.poll(ours, { timeout: 30_000 }).toContain("false");
});

test("dark mode follows the system", async () => {
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const light = await background();
  await page.emulateMedia({ colorScheme: "dark" });
  expect(await background()).not.toBe(light);
});

test.each([
  [{ type: "Map<string, number>" }, "type", "inline-parse: "],
  [{ type: "interface A {\n  a: Nope;\n}" }, "type", "Line 2: Cannot find name 'Nope'"],
  [{ type: "{ a: Int", options: "{}" }, "type", "'}' expected"],
  [{ type: "[Int, Date" }, "type", "']' expected"],
  [{ type: "const a = 1;" }, "type", "Write a type"],
  [{ type: "Int", options: '{ locale: "de"' }, "options", "'}' expected"],
  [{ type: "Int", options: '"de"' }, "options", "one object"],
  [{ type: "Int", options: '{ locale: "no such" }', inputs: "1" }, "options", "locale"],
  [{ type: "Date", options: '{ timeZone: "Mars/Base" }', inputs: "2024-01-01 10:00" }, "options", "Mars/Base"],
  [{ type: 'Custom<string, "Sku">', options: '{ name: "a" }', inputs: "1" }, "type", "register"],
  [{ type: "[Int]", options: '{ delimiter: "ab" }', inputs: "1" }, "options", "one ASCII character"],
  [{ type: "" }, "type", "Write a type"],
  [{ type: "Int", options: '{ local: "de" }' }, "options", "'local' does not exist"],
])("%j is a problem of its field", async (state, name, message) => {
  await open(state);
  expect(await textOf(`#${name}-problems`)).toContain(message);
  expect(await page.locator(`#${name}`).getAttribute("aria-invalid")).toBe("true");
});

test.each([
  ["interface A {\n  a: Int;\n  b: Int;\n", "Line 3: '}' expected.", "  b: Int;\n"],
  ["enum C { a }\n[C, Int", "Line 2: ']' expected.", "[C, Int\n"],
  ["enum C { a }\n{\n  a: Nope;\n}", "Line 3: Cannot find name 'Nope'.", "  a: Nope;\n"],
])("%j has its line marked", async (type, message, line) => {
  await open({ type });
  expect(await textOf("#type-problems")).toBe(message);
  expect(await page.locator(".marked").allTextContents()).toEqual([line]);
});

const ORDER = "interface Order { qty: Int; size?: string }";
const MONEY = (members) => `class Money { #cents = 5; ${members} }\nregister<Money>(() => new Money());`;
test.each([
  ['enum C { a = "a" }\nC[]', "", "a,a", ['["a", "a"]']],
  ["type Parsed = Int; // one\n{ type: Parsed; for: Parsed }", "", "type=1&for=2", ["{ type: 1, for: 2 }"]],
  ['| "a"\n| "b"', "", "a", ['"a"']],
  ["Int // a comment", "", "1", ["1"]],
  ["Date", '{ default: new Date("2024-03-05") }', "\n", ["2024-03-05T00:00:00Z"]],
  ['enum Level { Info = "info" }', "{ default: Level.Info }", "\n", ['"info"']],
  ["string", "", "qty=3&size=m", ['"qty=3&size=m"']],
  [ORDER, "", "qty=3&size=m", ['{ qty: 3, size: "m" }']],
  [ORDER, "", "qty=3\nqty=4", ["{ qty: 3 }", "{ qty: 4 }"]],
  [ORDER, "", "qty=3\nsize=m", ['{ qty: 3, size: "m" }']],
  [ORDER, "", '{\n  "qty": "3"\n}', ["{ qty: 3 }"]],
  [ORDER, "", "https://shop.example/a?qty=3#top\n/a?qty=4\n?qty=5", ["{ qty: 3 }", "{ qty: 4 }", "{ qty: 5 }"]],
  [ORDER, "", "qty=3&size=m?", ['{ qty: 3, size: "m?" }']],
  ["Record<string, Int>", "", "a=1&b=2", ["{ a: 1, b: 2 }"]],
  ["{ URL: string }", "", "URL=db?a=1&b=2", ['{ URL: "db?a=1&b=2" }']],
  [ORDER, '{ source: "env" }', "# One\n\nexport QTY=3\n \n # QTY=5\nQTY=4\n\n# End", ["{ qty: 3 }", "{ qty: 4 }"]],
  [ORDER, '{ source: "env" }', "QTY=3\nSIZE m", ['SyntaxError: Write "SIZE m" as NAME=value.']],
  ['type M = Custom<Map<string, Int>, "M">; register<M>((key) => new Map([[key, 1]]));', "", "a", ['Map { "a" => 1 }']],
  ['[Email, Pattern<"[A-Z]+">, UrlText]', "", "a@b.example,AB,x:y", ['["a@b.example", "AB", "x:y"]']],
  ["{ a: Length<Trimmed, 1>; b: WithDefault<Int, 3> }", "", "a=+x", ['{ a: "x", b: 3 }']],
  ["IsoDate", '{ locale: "de-DE" }', "05.03.2024", ['"2024-03-05"']],
  ["Int[]", "", "1,2\n3,4", ["[1, 2]", "[3, 4]"]],
  [ORDER, "", "sep=;\nqty;size\n3;a=b?", ['{ qty: 3, size: "a=b?" }']],
  ["[Int, Int]", '{ header: true, delimiter: ";" } // a comment', "a;b\n1;2", ["[1, 2]"]],
  [ORDER, "", "size,colour\nm,red", [expect.stringMatching(/^Line 1: .*qty/)]],
  [ORDER, "", 'qty,size\n1,m\n2,"m', [expect.stringContaining("Line 3: a quote is never closed")]],
  [ORDER, '{ messages: { qty: "How many?" } }', "qty,size\nx,m", ['Line 2, column "qty": How many?']],
  [ORDER, "{ template: { qty: 1 } }", "qty\nx", [expect.stringMatching(/^\{ qty: 1 \}Line 2, column "qty": /)]],
  [MONEY("get cents() { return this.#cents; }"), "", "a", ["Money { cents: 5 }"]],
  [MONEY("toString() { return `${this.#cents}c`; }"), "", "a", ['Money "5c"']],
  [MONEY(""), "", "a", ["Money { no public fields }"]],
])("%j with the options %j reads %j", async (type, options, inputs, results) => {
  await open({ type, options, inputs });
  expect(await textOf("#type-problems")).toBe("");
  expect(await textOf("#options-problems")).toBe("");
  expect(await ours()).toEqual(results);
});

test("the menu names the detected format, and can overrule it", async () => {
  await open({ type: ORDER, inputs: "QTY=3" });
  expect(await textOf("#format option:checked")).toBe("Auto: process.env");
  expect(await textOf("#inputs-hint")).toContain('add source: "env"');
  await field("Inputs").fill("qty=3\nsize=m");
  await field("Given as").selectOption("query");
  await settled();
  expect(await ours()).toEqual(["{ qty: 3 }", expect.stringContaining("missing")]);
  expect(page.url()).toContain("format=query");
});

test("a table's good and bad rows stand beside their lines", async () => {
  await open({ type: ORDER, inputs: 'qty\nOrders\nSize;Qty\n"a\nb";1\n\nm;x\nSize;Qty\nl;2;3\ns;4\n' });
  expect(await textOf("#format option:checked")).toBe("Auto: CSV");
  expect(await textOf("#our-call")).toBe("readTable<Order>");
  expect(await page.locator("tbody th").allTextContents()).toEqual(['4: "a\nb";1', "7: m;x", "9: l;2;3", "10: s;4"]);
  expect(await ours()).toEqual([
    '{ qty: 1, size: "a\\nb" }',
    expect.stringMatching(/^Line 7, column "Qty": expected an integer/),
    expect.stringMatching(/^Line 9: the row has more cells/),
    '{ qty: 4, size: "s" }',
  ]);
  expect((await builtIns()).at(-1)).toBe('{ qty: 4, size: "s" }');
});

test("the menu makes a table of tuples, and a long table says where it is cut", async () => {
  await open({ type: "[string, Int]", format: "csv", inputs: '"a,b",1\n'.repeat(5000) });
  expect(await textOf("#status")).toBe("100 read, 0 refused up to line 100. The built-in differs on 100.");
  expect((await ours())[0]).toBe('["a,b", 1]');
});

const preset = async (name) => follow(await page.getByRole("link", { name }).evaluate((link) => link.hash));

test("the sign-up form words its issues, and compares two fields", async () => {
  await preset("Sign-up form");
  expect(await ours()).toEqual([
    expect.stringContaining("age: null"),
    "Enter an email address.Use 8 characters or more.",
    "The passwords differ.",
  ]);
});

test("a query shows what toQuery writes, which reads back", async () => {
  const values = () => page.locator("td.ours > code").allTextContents();
  await preset("Query round trip");
  const read = await values();
  const written = await page.locator(".note code").allTextContents();
  expect(written).toEqual(["?page=2&order=desc", "?ids=4&ids=5"]);
  await field("Inputs").fill(written.join("\n"));
  await settled();
  expect(await values()).toEqual(read);
});

test.each([
  ["{ a: unknown }", /^inline-parse: .*unknown/],
  [`${MONEY("")}\n{ a: Money }`, /toString/],
])("%j is still read where toQuery refuses it", async (type, message) => {
  await open({ type, options: '{ source: "query" }', inputs: "a=1" });
  expect(await textOf("#status")).toMatch(/^1 read/);
  expect(await textOf(".note .issue")).toMatch(message);
});

test("the JSON Schema follows the type and the options, and stays out of the emitted code", async () => {
  const type = "{ page: Between<Int, 1, 500>; size: WithDefault<Int, 20> }";
  await open({ type, options: '{ fields: { page: { key: "p" } } }' });
  expect(JSON.parse(await textOf("#json-schema"))).toMatchObject({
    properties: { p: { type: "integer", minimum: 1, maximum: 500 }, size: { default: 20 } },
    required: ["p"],
  });
  expect(await textOf("#code")).not.toMatch(/schema/i);
});

test("a long value is shortened, and still compared whole", async () => {
  await open({ type: "string", inputs: "x".repeat(5000) });
  expect(await ours()).toEqual([expect.stringMatching(/^"x+ … 4902 more characters … x+"$/)]);
  expect((await textOf("#rows")).length).toBeLessThan(500);
  await open({ type: "boolean[]", inputs: `${"true,".repeat(50)}false${",true".repeat(50)}` });
  expect(await ours()).toEqual([expect.stringContaining("89 more lines")]);
  expect(await textOf("#status")).toContain("differs on 1");
});

test.each([
  ["number", ""],
  ["Date", '{ locale: "de-DE" }'],
  [ORDER, '{ source: "env" }'],
  [ORDER, '{ delimiter: ";" }'],
])("the size of %j with %j is near that of a real bundle", async (type, options) => {
  await open({ type, options });
  const { outputFiles } = await build({
    stdin: { contents: await textOf("#code"), resolveDir: ROOT },
    ...{ bundle: true, minify: true, format: "esm", write: false },
    alias: { "inline-parse": path.join(ROOT, "dist/esm/index.js") },
  });
  const real = [outputFiles[0].contents.length, gzipSync(outputFiles[0].contents).length];
  const shown = await shownSize();
  for (const index of [0, 1]) expect(Math.abs(shown[index] / real[index] - 1), `${shown} ${real}`).toBeLessThan(0.1);
});

test("the manual opens, and its links lead to its pages", async () => {
  const [manual] = await Promise.all([page.waitForEvent("popup"), page.getByRole("link", { name: "Manual" }).click()]);
  onTestFinished(() => manual.close());
  await manual.locator('a[href="docs/types.html"]').first().click();
  expect(await manual.locator("h1").textContent()).toBe("Types");
});

test("markup from a link stays text", async () => {
  const markup = "</script><b id=injected>";
  await open({ type: `"${markup}"`, inputs: `${markup}\nother` });
  expect(await ours()).toEqual([`"${markup}"`, expect.stringContaining(markup)]);
  expect(await page.locator("#injected").count()).toBe(0);
  await open({ type: `type T = Int; if (self) throw "${markup}";` });
  expect(await textOf("#status")).toContain(markup);
  expect(await page.locator("#injected").count()).toBe(0);
});

test("an endless loop is stopped, and a forged answer is refused", async () => {
  await open({ type: "type T = Int; while (self);", inputs: "1" });
  expect(await textOf("#status")).toContain("endless loop");
  await open({ type: `type T = Int; postMessage('{"rows":[null]}');`, inputs: "1" });
  expect(await textOf("#status")).toContain("garbled");
  await open({ type: "Int", inputs: "7" });
  expect(await ours()).toEqual(["7"]);
  expect(pageErrors).toEqual([]);
});

test("code from a link reaches neither the network nor the page", async () => {
  const reached = new Set();
  const target = http.createServer(({ url }, response) => (reached.add(url), response.end()));
  target.on("upgrade", ({ url }, socket) => (reached.add(url), socket.destroy()));
  await once(target.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void target.close());
  const url = `http://127.0.0.1:${target.address().port}`;
  const attempts = `for (const attempt of [
    () => fetch("${url}/fetch", { mode: "no-cors" }),
    () => importScripts("${url}/script"),
    () => import("${url}" + "/module"),
    () => new WebSocket("${url.replace("http", "ws")}/socket"),
    () => new EventSource("${url}/events"),
    () => new Worker(URL.createObjectURL(new Blob(['fetch("${url}/nested")']))),
    () => new BroadcastChannel("page").postMessage(1),
  ]) Promise.resolve().then(() => attempt()).catch(() => {});`;

  await page.evaluate(() => void (new BroadcastChannel("page").onmessage = () => (document.title = "reached")));
  // The answer ends the worker, so it is held back while the attempts run.
  const type = `${attempts}
    const answer = postMessage.bind(self);
    self.postMessage = (report: unknown) => setTimeout(() => answer(report), 1000);
    type Place = Custom<string, "Place">;
    register<Place>(() => [self.origin, "document" in self, "parent" in self].join());`;
  await open({ type, inputs: "where" });
  expect(await ours()).toEqual(['"null,false,false"']);
  expect([...reached]).toEqual([]);
  expect(await page.title()).toBe("inline-parse playground");

  // The same attempts succeed in an ordinary worker of the page's origin.
  const control = await page.context().newPage();
  await control.goto(`${address}no-policy`);
  await control.evaluate((code) => void (self.kept = new Worker(URL.createObjectURL(new Blob([code])))), attempts);
  await expect.poll(() => reached.size, { timeout: 20_000 }).toBe(6);
  await expect.poll(() => page.title()).toBe("reached");
});
