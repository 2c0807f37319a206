import fs from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";

const QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"];

export const launchChromium = () => chromium.launch({ executablePath: findChromium(), args: QUIET });

function findChromium() {
  const onPath = process.env.PATH.split(path.delimiter).flatMap((folder) =>
    ["chromium", "chromium-browser", "google-chrome"].map((name) => path.join(folder, name)),
  );
  const found = process.env.CHROMIUM ?? onPath.find(fs.existsSync);
  if (!found) throw new Error("Install Chromium, or give its path in CHROMIUM.");
  return found;
}
