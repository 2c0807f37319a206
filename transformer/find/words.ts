import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { nameOf } from "../compiler/syntax.js";

export function patternOf(words: Iterable<string>): RegExp {
  const escaped = Array.from(words, (word) => word.replace(/[^\w\u0080-\uffff]/g, "\\$&"));
  return new RegExp(`(?<![\\w$])(?:${escaped.join("|")})(?![\\w$])`, "g");
}

/** The names and strings that a pattern matches. Only the nodes that hold a match are entered. */
export function namesMatching(compiler: Compiler, file: ts.SourceFile, pattern: RegExp): [ts.Node, string][] {
  const matches = [...file.text.matchAll(pattern)];
  const found: [ts.Node, string][] = [];
  let next = 0;
  const visit = (node: ts.Node): void => {
    while ((matches[next]?.index ?? Infinity) < node.pos) next++;
    if ((matches[next]?.index ?? Infinity) >= node.end) return;
    const name = nameOf(compiler, node) ?? (node.kind === compiler.SyntaxKind.PrivateIdentifier ? node.getText() : "");
    if (name.match(pattern)?.[0] === name) found.push([node, name]);
    else node.forEachChild(visit);
  };
  visit(file);
  return found;
}
