import path from "node:path";
import { buildSync } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { compile } from "../support/compile.js";
import { launchChromium } from "./chromium.js";

const MAIN = `import { streamTable, type Int } from "inline-parse";
const input = document.querySelector("input")!;
input.onchange = async () => {
  let total = 0;
  let last = "";
  try {
    for await (const rows of streamTable<{ item: string; units: Int }>(input.files![0].stream())) {
      for (const { item, units } of rows) [last, total] = [item, total + units];
    }
  } catch (error) {
    last += " " + (error as Error).message.split(".")[0];
  }
  document.body.append(Object.assign(document.createElement("output"), { textContent: total + " " + last }));
};`;
const TEXT = `Item;Units\r\n${'"Größe; 27""";2\r\n'.repeat(200_000)}`;

test("a file that is picked in Chromium is read through its stream", async () => {
  const entryPoints = [path.join(compile(MAIN).folder, "out/main.js")];
  const [{ text: content }] = buildSync({ entryPoints, bundle: true, write: false }).outputFiles;
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.setContent('<input type="file">');
  await page.addScriptTag({ content });
  const files = [
    Buffer.from(TEXT),
    Buffer.from(`\ufeff${TEXT}`, "utf16le"),
    Buffer.concat([Buffer.from(TEXT), Buffer.from("Café;1\r\n", "latin1")]),
  ];
  for (const [index, buffer] of files.entries()) {
    await page.setInputFiles("input", { name: `${index}.csv`, mimeType: "text/csv", buffer });
    await page.locator("output").nth(index).waitFor();
  }
  const whole = '400000 Größe; 27"';
  const refused = `${whole} Line 200002: the bytes are not valid utf-8`;
  expect(await page.locator("output").allTextContents()).toEqual([whole, whole, refused]);
});
