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

const proseOf = (page) => fs.readFileSync(path.join(ROOT, page), "utf8").replace(/^```.+?^```/gms, "");

/** A page's links and images within the project, each with its file's path from the root. */
export function linksOf(page) {
  return [...proseOf(page).matchAll(/\]\((?!https?:)([^#)]*)(?:#([^)]*))?\)/g)].map(([, target, anchor]) => ({
    file: target ? path.posix.join(page, "..", target) : page,
    anchor,
  }));
}

/** The anchors that GitHub makes of a page's headings. */
export function anchorsOf(page) {
  return [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}
