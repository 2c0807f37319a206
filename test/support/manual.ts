import fs from "node:fs";
import path from "node:path";
import { ROOT } from "./files.js";

/** The fenced blocks of a page, each with the heading that it stands under. */
export function samplesOf(page) {
  const text = fs.readFileSync(path.join(ROOT, page), "utf8");
  return [...text.matchAll(/^```(\w+)\n(.*?)^```/gms)].map(({ 1: language, 2: code, index }) => {
    const heading = [...text.slice(0, index).matchAll(/^#+ (.*)/gm)].at(-1)[1];
    return { language, code, heading };
  });
}
