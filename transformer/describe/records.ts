import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { ingredientsOf, propertiesOf } from "../compiler/types.js";
import { isBrand as isOwnBrand } from "./brands.js";
import { isMap, valueTypesOf } from "./containers.js";
import type { Field, RecordType } from "./description.js";
import { checkNullIsKept, declaredTypesOf } from "./lost-null.js";
import { isMarker, isOneLiteral, mayBeData, mayBeMarker } from "./markers.js";
import { compare } from "./sort-keys.js";
import { refusalAt, shownKeyOf, type DescribeInner, type Place } from "./place.js";
import { USE_CUSTOM } from "./unparsable.js";

/** Describes a record that is each of `wholes`. `sides` are the object types that intersect in them. */
export function describeRecord(
  place: Place,
  wholes: [ts.Type, ...ts.Type[]],
  sides: ts.Type[],
  inner: DescribeInner,
): RecordType {
  const { compiler } = place;
  const { SymbolFlags } = compiler;
  const [type] = wholes;
  for (const whole of wholes) checkIsData(place, whole);
  const valueTypes = wholes
    .flatMap((whole) => ingredientsOf(compiler, whole))
    .flatMap((part) => valueTypesOf(place, part));

  const properties = inDeclaredOrder(
    compiler,
    wholes.flatMap((whole) => propertiesOf(compiler, whole)).filter((property) => !isOwnBrand(property)),
  );
  const types = compiler.typesOf(properties);
  const doubtful = new Set(sides.length > 1 ? sides.flatMap((side) => doubtfulKeysOf(compiler, side)) : []);
  const declared = new Map<string, { types: ts.Type[]; isOptional: boolean; comment: string }>();
  let isBranded = false;
  for (const [index, property] of properties.entries()) {
    const fieldType = types[index];
    const isOptional = (property.flags & SymbolFlags.Optional) !== 0;
    const isBrand = !fieldType || isMarker(compiler, property, fieldType);
    if (
      !fieldType ||
      (isBrand && (!mayBeData(compiler, property, fieldType) || standsApart(compiler, property, sides)))
    ) {
      isBranded ||= !isOptional;
      continue;
    }
    if (isBrand && isOneLiteral(compiler, fieldType)) doubtful.add(property.name);
    isBranded ||= !isOptional && doubtful.has(property.name);
    if (!compiler.strictNullChecks && !isOptional)
      for (const written of declaredTypesOf(compiler, property)) checkNullIsKept(compiler, written);
    const known = declared.get(property.name) ?? { types: [], isOptional, comment: "" };
    declared.set(property.name, {
      types: [...known.types, fieldType],
      isOptional: known.isOptional && isOptional,
      comment: known.comment || docCommentOf(compiler, property),
    });
  }
  if (declared.size + valueTypes.length === 0)
    throw refusalAt(place, type, "it has no fields", "Use an interface that lists the fields");

  const fields = [...declared].map(([key, field]): Field => {
    const type = inner(key, ...field.types, ...valueTypes);
    return {
      key,
      type,
      isOptional: field.isOptional || doubtful.has(key),
      ...(field.comment && { description: field.comment }),
    };
  });
  const rest = valueTypes.length > 0 ? inner("*", ...valueTypes) : undefined;
  const name = (wholes.length === 1 ? (compiler.aliasOf(type) ?? type.getSymbol())?.name : undefined) ?? "__";
  return {
    kind: "record",
    name: name.startsWith("__") || (rest && name === "Record") ? "record" : name,
    fields,
    ...(rest && { rest }),
    ...(isBranded && { branded: true }),
  };
}

/** The text of the doc comment, up to its first tag. TypeScript 7 would send each one across a process. */
function docCommentOf(compiler: Compiler, property: ts.Symbol): string {
  const [declaration] = compiler.declarationsOf(property);
  const before = declaration?.getSourceFile().text.slice(declaration.pos, declaration.getStart()) ?? "";
  const comments = before.match(/\/\/.*|\/\*[\s\S]*?\*\//g) ?? [];
  const body = comments.findLast((comment) => comment.startsWith("/**"))?.slice(3, -2) ?? "";
  const lines = body.split(/\r?\n/).map((line, index) => (index > 0 ? line.replace(/^\s*(?:\* ?)?/, "") : line));
  return lines
    .join("\n")
    .replace(/(?:^|\s)@[a-z][\s\S]*/, "")
    .trim();
}

function checkIsData(place: Place, type: ts.Type): void {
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
  if (isMap(compiler, type)) refuse("a Map is not read", `Use Record<string, Value>, or ${USE_CUSTOM}`);

  const properties = propertiesOf(compiler, type);
  const method = inDeclaredOrder(
    compiler,
    properties.filter(({ flags }) => flags & SymbolFlags.Method),
  )[0];
  if (method)
    refuse(
      `${shownKeyOf(method.name)} is a method, and a record holds only data`,
      `Leave it out of the type, or ${USE_CUSTOM}`,
    );
}

/** Whether the marker is on a side of the intersection that has nothing but markers. That is surely a brand. */
function standsApart(compiler: Compiler, { name }: ts.Symbol, sides: ts.Type[]): boolean {
  const isBrand = (property: ts.Symbol): boolean =>
    isMarker(compiler, property, compiler.checker.getTypeOfSymbol(property));
  const lists = sides.length > 1 ? sides.map((side) => propertiesOf(compiler, side)) : [];
  return lists.some((properties) => properties.some((property) => property.name === name) && properties.every(isBrand));
}

/** The keys of a side that may be a brand. Each is asserted where it is absent, and checked where it is given. */
function doubtfulKeysOf(compiler: Compiler, side: ts.Type): string[] {
  const properties = propertiesOf(compiler, side);
  const isDoubtful = (property: ts.Symbol): boolean =>
    property.name.startsWith("__") && mayBeMarker(compiler, property, compiler.checker.getTypeOfSymbol(property));
  return properties.every(isDoubtful) ? properties.map(({ name }) => name) : [];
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
