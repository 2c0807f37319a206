import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { is, nameOf, partsOf } from "../compiler/syntax.js";
import { presentOf, type Description } from "../describe/description.js";
import { Refusal } from "../describe/refusal.js";

/** To the checker a class with only data is a record, so it lets an object literal, even a partial one, stand for it. */
export function checkDefault(compiler: Compiler, type: Description, options: ts.Node | undefined): void {
  checkValue(compiler, type, propertiesOf(compiler, options).get("default"), "default");
}

function checkValue(compiler: Compiler, type: Description, value: ts.Node | undefined, path: string): void {
  const present = presentOf(type);
  if (!is(compiler, value, "ObjectLiteralExpression")) return;
  if (present.kind === "class")
    throw new Refusal(
      `${path} is an object literal, but ${present.name} is a class`,
      `Give an instance of ${present.name}`,
    );
  if (present.kind !== "record") return;
  for (const [key, inner] of propertiesOf(compiler, value)) {
    const innerType = present.fields.find((field) => field.key === key)?.type ?? present.rest;
    if (innerType) checkValue(compiler, innerType, inner, `${path}.${key}`);
  }
}

/** The values that an object literal is sure to have. */
function propertiesOf(compiler: Compiler, node: ts.Node | undefined): Map<string, ts.Node | undefined> {
  const values = new Map<string, ts.Node | undefined>();
  for (const property of is(compiler, node, "ObjectLiteralExpression") ? node.properties : []) {
    const { name, initializer } = partsOf(property);
    const key = nameOf(compiler, name);
    // A spread or a computed key may replace any value before it.
    if (key === undefined) values.clear();
    else values.set(key, initializer);
  }
  return values;
}
