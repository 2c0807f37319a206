import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import os from "node:os";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { RECIPES } from "../hosts/fixture.js";
import { bin, succeed, write } from "../support/files.js";
import { launchChromium } from "./chromium.js";
import { install, NPM_INSTALL, TARBALL } from "./install.js";

const MAIN = `import { onUntransformed, schema, to, tryTo, type Int } from "inline-parse";
onUntransformed("throw");
const query = to<{ page: Int; order: "asc" | "desc" }>(new URLSearchParams(location.search), { page: 1, order: "asc" });
const { issues } = schema<Int[]>()["~standard"].validate("1,x");
let isEvalBlocked = false;
try { eval("1"); } catch { isEvalBlocked = true; }
document.title = JSON.stringify([query, tryTo<Date>("30. Jänner 2013 1:00", { locale: "de-AT", timeZone: "Europe/Vienna" }), issues?.length, isEvalBlocked]);
`;

test("a page made from Vite's own template runs in Chromium under a policy without unsafe-eval", async () => {
  const { root, node } = install("22", ["create-vite@9"]);
  const outside = fs.mkdtempSync(path.join(os.tmpdir(), "inline-parse-"));
  onTestFinished(() => fs.rmSync(outside, { recursive: true }));
  succeed(node, [bin("create-vite", root), "page", "--template", "vanilla-ts", "--no-interactive"], outside);
  const project = write(path.join(outside, "page"), {
    "vite.config.mjs": RECIPES["vite.config.mjs"],
    "src/main.ts": MAIN,
  });
  succeed("npm", [...NPM_INSTALL, TARBALL], project);
  succeed("npm", [...NPM_INSTALL, "--save-dev", "typescript@latest"], project);
  succeed("npm", ["run", "build"], project);

  const server = http.createServer(({ url }, response) => {
    const isScript = url.endsWith(".js");
    response.writeHead(200, {
      "content-type": isScript ? "text/javascript" : "text/html",
      "content-security-policy": "default-src 'self'",
    });
    response.end(fs.readFileSync(path.join(project, "dist", isScript ? url : "index.html")));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const browser = await launchChromium();
  onTestFinished(async () => void (await browser.close(), server.close()));
  const page = await browser.newPage({ timezoneId: "Asia/Tehran" });
  await page.goto(`http://127.0.0.1:${server.address().port}/?page=1.5&order=DESC`);
  expect(JSON.parse(await page.title())).toEqual([{ page: 1, order: "desc" }, "2013-01-30T00:00:00.000Z", 1, true]);
});
