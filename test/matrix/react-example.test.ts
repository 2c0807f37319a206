import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { bin, ROOT, scratchFolder, succeed } from "../support/files.js";
import { launchChromium } from "./chromium.js";

test("the list page keeps its filters in the address, through a reload, back and forward", async () => {
  const outDir = scratchFolder();
  succeed(bin("vite"), ["build", "examples/react", "--outDir", outDir], ROOT);
  const server = http.createServer(({ url }, response) => {
    const isScript = url.endsWith(".js");
    response.writeHead(200, { "content-type": isScript ? "text/javascript" : "text/html" });
    response.end(fs.readFileSync(path.join(outDir, isScript ? url : "index.html")));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const browser = await launchChromium();
  onTestFinished(async () => void (await browser.close(), server.close()));
  const page = await browser.newPage();
  const shown = async () => [
    new URL(page.url()).search,
    (await page.locator("li").allTextContents()).map((text) => text.split(":")[0]).join(),
  ];
  const expectShown = (...expected) => expect.poll(shown, { timeout: 30_000 }).toEqual(expected);

  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  await expectShown("", "1,4,7,10,13");
  await page.getByLabel("City").selectOption("Lyon, FR");
  await expectShown("?city=Lyon%2C+FR", "1,13");
  await page.getByLabel("open").click();
  await expectShown("?city=Lyon%2C+FR&status=", "1,5,9,13,17");
  await page.getByText("Next").click();
  await page.reload();
  await expectShown("?city=Lyon%2C+FR&status=&page=2", "21");
  await page.getByText("Reset").click();
  await expectShown("", "1,4,7,10,13");
  for (let step = 0; step < 3; step++) await page.goBack();
  await expectShown("?city=Lyon%2C+FR", "1,13");
  await page.goForward();
  await expectShown("?city=Lyon%2C+FR&status=", "1,5,9,13,17");
  expect(await page.getByLabel("open").isChecked()).toBe(false);
});
