import { spawn } from "node:child_process";
import { once } from "node:events";
import http from "node:http";
import path from "node:path";
import { pathToFileURL } from "node:url";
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
  expect(await textOf("#size")).toMatch(/^[\d,]{3,} bytes minified, [\d,]{3,} gzipped$/);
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

test("each preset reads some inputs and refuses some, and fits a phone", async () => {
  await page.setViewportSize({ width: 320, height: 640 });
  const fragments = await page.locator("nav a").evaluateAll((links) => links.map((link) => link.hash));
  expect(fragments.length).toBeGreaterThan(5);
  for (const fragment of fragments) {
    await follow(fragment);
    expect(await textOf("#status"), fragment).toMatch(/^[1-9] read, [1-9] refused/);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), fragment).toBe(320);
  }
});

test("the keyboard reaches a preset and passes through each field", async () => {
  await page.locator("nav a").last().focus();
  for (const id of ["type", "options", "format", "inputs", "code"]) {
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
  [{ type: "{ a: ", options: "{}" }, "type", "expected"],
  [{ type: "" }, "type", "Write a type"],
  [{ type: "Int", options: "{ locale: String(1) }" }, "options", "plain values"],
  [{ type: "Int", options: '{ local: "de" }' }, "options", "'local' does not exist"],
])("%j is a problem of its field", async (state, name, message) => {
  await open(state);
  expect(await textOf(`#${name}-problems`)).toContain(message);
  expect(await page.locator(`#${name}`).getAttribute("aria-invalid")).toBe("true");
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
