import { parse, type AnyNode } from "acorn";
import { MagicString } from "magic-string";

const HOISTED_METHODS = ["mock", "unmock", "deepUnmock", "enableAutomock", "disableAutomock"];
const MENTIONS_METHOD = new RegExp(String.raw`\.(?:${HOISTED_METHODS.join("|")})\(`);
/** What the compiler puts first, and what a hoisted call may need: directives, helpers and the import of `jest`. */
const PREAMBLE = /^(?:["']|var __\w+ = |const \w+ = require\("tslib"\))/;
const GLOBALS_IMPORT = /^const ([\w$]+) = [\w.(]*require\(["']@jest\/globals["']\)/;

/** In the compiler's CommonJS output, moves `jest.mock` and its kin to the top of their block, as Jest users expect. */
export function hoistMocks(code: string): MagicString | undefined {
  if (!MENTIONS_METHOD.test(code)) return undefined;
  const program = parse(code, { ecmaVersion: "latest", allowReturnOutsideFunction: true });
  const text = new MagicString(code);
  const textOf = (node: AnyNode): string => code.slice(node.start, node.end);
  const imports = program.body.filter((statement) => GLOBALS_IMPORT.test(textOf(statement)));
  const names = ["jest", ...imports.map((statement) => `${GLOBALS_IMPORT.exec(textOf(statement))?.[1]}.jest`)];

  const isHoisted = (node: AnyNode): boolean => {
    if (node.type === "ExpressionStatement") return isHoisted(node.expression);
    if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression") return false;
    const { object, property } = node.callee;
    return HOISTED_METHODS.includes(textOf(property)) && (names.includes(textOf(object)) || isHoisted(object));
  };
  const hoistIn = (statements: AnyNode[], first: AnyNode[]): void => {
    const moved = [...first, ...statements.filter(isHoisted)];
    const anchor = statements.find((statement) => !moved.includes(statement) && !PREAMBLE.test(textOf(statement)));
    if (!anchor) return;
    for (const { start, end } of moved) if (start > anchor.start) text.move(start, end, anchor.start);
  };

  hoistIn(program.body, imports);
  // A statement that moves is taken as one stretch of text, so nothing inside it is reordered.
  const visit = (node: AnyNode): void => {
    if (isHoisted(node)) return;
    if (node.type === "BlockStatement") hoistIn(node.body, []);
    for (const child of Object.values(node).flat()) if (isNode(child)) visit(child);
  };
  visit(program);
  return text;
}

function isNode(value: unknown): value is AnyNode {
  return typeof value === "object" && value !== null && "type" in value;
}
