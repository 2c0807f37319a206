import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { is, nameOf, namedChildrenOf } from "../compiler/syntax.js";
import { classesOf } from "../describe/custom.js";
import { presentOf, type Class, type Description } from "../describe/description.js";
import { Refusal } from "../describe/refusal.js";

/**
 * To the checker a class with only data is a record, so it lets an object literal stand for it. A partial one is refused.
 * Gives a warning for each whole one, with which the call is right until its input is missing.
 */
export function checkDefault(compiler: Compiler, type: Description, options: ts.Node | undefined): string[] {
  return checkValue(compiler, type, propertiesOf(compiler, options).get("default"), "default");
}

function checkValue(compiler: Compiler, type: Description, value: ts.Node | undefined, path: string): string[] {
  const present = presentOf(type);
  if (!is(compiler, value, "ObjectLiteralExpression")) return [];
  if (present.kind === "class") {
    const reason = `${path} is an object literal, but ${present.name} is a class`;
    const remedy = `Give an instance of ${present.name}`;
    if (!hasEveryField(compiler, present, value)) throw new Refusal(reason, remedy);
    return [new Refusal(`${reason}, so a missing input throws a SetupError`, remedy).message];
  }
  if (present.kind !== "record") return [];
  return [...propertiesOf(compiler, value)].flatMap(([key, inner]) => {
    const innerType = present.fields.find((field) => field.key === key)?.type ?? present.rest;
    return innerType ? checkValue(compiler, innerType, inner, `${path}.${key}`) : [];
  });
}

function hasEveryField(compiler: Compiler, { origin }: Class, value: ts.Node): boolean {
  const { checker, SymbolFlags } = compiler;
  const symbol = classesOf(compiler, compiler).get(origin);
  const wanted = symbol ? checker.getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol)) : [];
  const given = checker.getTypeAtLocation(value);
  return wanted.every(({ flags, name }) => flags & SymbolFlags.Optional || checker.getPropertyOfType(given, name));
}

/** The values that an object literal is sure to have. */
function propertiesOf(compiler: Compiler, node: ts.Node | undefined): Map<string, ts.Node | undefined> {
  const values = new Map<string, ts.Node | undefined>();
  for (const property of is(compiler, node, "ObjectLiteralExpression") ? node.properties : []) {
    const { name, initializer } = namedChildrenOf(property);
    const key = nameOf(compiler, name);
    // A spread or a computed key may replace any value before it.
    if (key === undefined) values.clear();
    else values.set(key, initializer);
  }
  return values;
}
