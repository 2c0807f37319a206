import { calleeNameOf, is, type Node, type SourceCode } from "../syntax.js";

/** Playwright, Puppeteer and WebDriver send the text of a function to a page. */
const SENDS =
  /^(?:evaluate(?:All|Handle|OnNewDocument)?|\$\$?eval|waitForFunction|addInitScript|execute(?:Async)?Script)$/;
/** These are moved above the imports. */
const HOISTED = /^(?:jest\.mock|vi\.(?:mock|hoisted))$/;

/** Whether the node is in a function that runs where the file's imports are not seen. */
export function isDetached(sourceCode: SourceCode, node: Node): boolean {
  const { parent } = node;
  if (!parent) return false;
  if (is(node, "ArrowFunctionExpression", "FunctionExpression")) {
    if (is(parent, "TemplateLiteral") && !is(parent.parent, "TaggedTemplateExpression")) return true;
    const isArgument = is(parent, "CallExpression") && parent.callee !== node;
    if (isArgument && (SENDS.test(calleeNameOf(parent)) || HOISTED.test(sourceCode.getText(parent.callee))))
      return true;
  }
  return isDetached(sourceCode, parent);
}
