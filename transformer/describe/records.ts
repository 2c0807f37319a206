import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import type { Field, RecordType } from "./description.js";
import { checkNullIsKept, declaredTypesOf } from "./lost-null.js";
import { compare } from "./order.js";
import { refusalAt, type DescribeInner, type Place } from "./place.js";
import { USE_CUSTOM } from "./unparsable.js";

export function describeRecord(place: Place, type: ts.Type, inner: DescribeInner): RecordType {
  const { compiler } = place;
  const { checker, SignatureKind, SymbolFlags } = compiler;
  const refuse = (reason: string, remedy: string): never => {
    throw refusalAt(place, type, reason, remedy);
  };
  if (
    [SignatureKind.Call, SignatureKind.Construct].some((kind) => checker.getSignaturesOfType(type, kind).length > 0)
  ) {
    refuse("a function cannot be read from text", `Leave it out of the type, or ${USE_CUSTOM}`);
  }
  if (checker.getIndexInfosOfType(type).length > 0)
    refuse("it has an index signature", "Use an interface that lists the fields");

  const properties = checker.getPropertiesOfType(type);
  const method = inDeclaredOrder(
    compiler,
    properties.filter(({ flags }) => flags & SymbolFlags.Method),
  )[0];
  if (method)
    refuse(`${method.name} is a method, and a record holds only data`, `Leave it out of the type, or ${USE_CUSTOM}`);
  // No input has a field whose key is a symbol, so such a field can only be a brand.
  const named = inDeclaredOrder(
    compiler,
    properties.filter((property) => !isKeyedBySymbol(property)),
  );
  if (named.length === 0) refuse("it has no fields", "Use an interface that lists the fields");

  const types = compiler.typesOf(named);
  const fields = named.flatMap((property, index): Field[] => {
    const isOptional = (property.flags & SymbolFlags.Optional) !== 0;
    const fieldType = types[index];
    if (!compiler.strictNullChecks && !isOptional)
      for (const written of declaredTypesOf(compiler, property)) checkNullIsKept(compiler, written);
    return fieldType ? [{ key: property.name, type: inner(property.name, fieldType), isOptional }] : [];
  });
  const name = compiler.aliasOf(type)?.name ?? type.getSymbol()?.name ?? "__";
  return {
    kind: "record",
    name: name.startsWith("__") ? "record" : name,
    fields,
    ...(named.length < properties.length && { branded: true }),
  };
}

function isKeyedBySymbol({ escapedName }: ts.Symbol): boolean {
  // A string key that starts with two underscores is escaped with a third.
  return String(escapedName).startsWith("__@");
}

/** The checker's own order differs between TypeScript versions. */
function inDeclaredOrder(compiler: Compiler, properties: ts.Symbol[]): ts.Symbol[] {
  return properties
    .map((property) => {
      const [declaration] = compiler.declarationsOf(property);
      return { property, file: declaration?.getSourceFile().fileName ?? "", position: declaration?.pos ?? 0 };
    })
    .sort(
      (left, right) =>
        compare(left.file, right.file) ||
        left.position - right.position ||
        compare(left.property.name, right.property.name),
    )
    .map(({ property }) => property);
}
