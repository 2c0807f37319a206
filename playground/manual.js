// Renders the README and docs/ as pages beside the playground, so that its link to the manual needs no network.
import fs from "node:fs";
import path from "node:path";
import { Marked } from "marked";

const ROOT = path.join(import.meta.dirname, "..");

/** As GitHub makes it, since the manual's own links count on that. */
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-");

const markdown = new Marked({
  walkTokens(token) {
    if (token.type === "link" && !token.href.includes("://")) token.href = token.href.replace(/\.md(?=#|$)/, ".html");
  },
  renderer: {
    heading({ depth, text, tokens }) {
      return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
  },
});

export function writeManual(folder, style) {
  fs.rmSync(folder, { recursive: true, force: true });
  for (const name of ["README.md", "LICENSE", "docs"])
    fs.cpSync(path.join(ROOT, name), path.join(folder, name), { recursive: true });
  for (const name of fs.readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".md"))) {
    const file = path.join(folder, name);
    const page = `<!doctype html><html lang="en"><meta charset="utf-8"><title>inline-parse manual</title>
<meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,"><style>${style}</style>
${markdown.parse(fs.readFileSync(file, "utf8"))}`;
    fs.writeFileSync(file.replace(/\.md$/, ".html"), page);
    fs.rmSync(file);
  }
}
