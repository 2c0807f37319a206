import { element } from "./dom.js";

const KEYWORDS =
  "as break case class const continue default else enum export extends for from function if import interface let new " +
  "of readonly return static switch this throw type typeof while";
const TOKENS = {
  comment: /\/\/.*/,
  string: /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/,
  literal: /-?\b(?:\d[\w.:+-]*|true|false|null|undefined|NaN|Infinity)\b/,
  keyword: new RegExp(String.raw`\b(?:${KEYWORDS.replaceAll(" ", "|")})\b(?!\??:)`),
  type: /\b(?:[A-Z]\w*|number|string|boolean|bigint)\b/,
};
const KINDS = Object.keys(TOKENS);
const TOKEN = new RegExp(
  Object.values(TOKENS)
    .map(({ source }) => `(${source})`)
    .join("|"),
  "g",
);
/** Colouring more than this would hold up typing. */
const LONGEST = 30_000;

export function highlight(code: string): (Node | string)[] {
  const parts: (Node | string)[] = [];
  let end = 0;
  for (const match of code.slice(0, LONGEST).matchAll(TOKEN)) {
    const [text, ...groups] = match;
    parts.push(code.slice(end, match.index), element("span", KINDS[groups.indexOf(text)] ?? "", text));
    end = match.index + text.length;
  }
  return [...parts, code.slice(end)];
}
