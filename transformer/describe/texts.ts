// The text types that are checked: template-literal types, and the brands that combine with them and with each other.
import type ts from "typescript";
import type { Placeholder } from "../../runtime/scalars/template.js";
import type { Compiler } from "../compiler/compiler.js";
import { admits } from "./admits.js";
import type { Brand } from "./brands.js";
import type { Scalar, TextCheck } from "./description.js";
import { lengthOf } from "./lengths.js";
import { refusalAt, type Place } from "./place.js";
import { compare } from "./sort-keys.js";
import { USE_CUSTOM } from "./unparsable.js";

/** The first that a type has names it. */
const NAMES = ["Email", "UrlText", "Pattern", "Trimmed"];
const MAPPINGS = ["Uppercase", "Lowercase", "Capitalize", "Uncapitalize"] as const;

export function isTextBrand({ name }: Brand): boolean {
  return name === "Length" || NAMES.includes(name);
}

export function isTemplate({ TypeFlags }: Compiler, type: ts.Type): boolean {
  return (type.flags & (TypeFlags.TemplateLiteral | TypeFlags.StringMapping)) !== 0;
}

/** Describes `whole`, which is the primitive `type` with the text `brands`. `inner` is what its other brands make of it. */
export function describeText(place: Place, whole: ts.Type, type: ts.Type, inner: Scalar, brands: Brand[]): Scalar {
  const checks = [
    ...(isTemplate(place.compiler, type) ? [templateOf(place, type)] : []),
    ...brands.flatMap((brand) => checkOf(place, whole, brand) ?? []),
  ].sort((left, right) => compare(JSON.stringify(left), JSON.stringify(right)));
  const length = lengthOf(place, whole, brands);
  const has = (name: string): boolean => brands.some((brand) => brand.name === name);
  const base = inner.kind === "string" ? undefined : inner;
  const isTrimmed = has("Trimmed") || checks.length > 0;
  const name = base?.name ?? NAMES.find(has) ?? (isTrimmed ? "text" : "string");
  const text = { ...(base && { base }), isTrimmed, admitsEmpty: !has("Trimmed"), checks };
  const scalar: Scalar = { kind: "text", name, text, ...(length && { length }) };
  return { ...scalar, text: { ...text, admitsEmpty: admits(scalar, "") } };
}

function checkOf(place: Place, whole: ts.Type, brand: Brand): TextCheck | undefined {
  if (brand.name === "Pattern") return { kind: "pattern", source: sourceOf(place, whole, brand) };
  if (brand.name === "UrlText") return { kind: "url", ...schemesOf(place, whole, brand) };
  return brand.name === "Email" ? { kind: "email" } : undefined;
}

function sourceOf(place: Place, whole: ts.Type, brand: Brand): string {
  const [source] = brand.arguments.map((argument) => textOf(place.compiler, argument));
  if (source === undefined || brand.arguments.length > 1) {
    throw refusalAt(
      place,
      whole,
      "its pattern is not one string literal",
      'Write it out, as in Pattern<"[A-Z]{3}|GB">',
    );
  }
  try {
    new RegExp(source, "u");
    return source;
  } catch (error) {
    const reason = `its pattern does not compile with the flag u (${String(error).split(": ").at(-1)})`;
    throw refusalAt(
      place,
      whole,
      reason,
      String.raw`Correct it, and write each backslash twice, as in Pattern<"\\d+">`,
    );
  }
}

function schemesOf(place: Place, whole: ts.Type, brand: Brand): { schemes?: string[] } {
  const { compiler } = place;
  if (brand.arguments.some(({ flags }) => flags & compiler.TypeFlags.String)) return {};
  const schemes = brand.arguments.map((argument) => textOf(compiler, argument)?.toLowerCase() ?? "");
  if (schemes.length > 0 && schemes.every((scheme) => /^[a-z][a-z\d+.-]*$/.test(scheme))) {
    return { schemes: [...new Set(schemes)].sort(compare) };
  }
  const remedy = 'Write them out with no colon, as in UrlText<"http" | "https">';
  throw refusalAt(place, whole, "its schemes are not names of schemes", remedy);
}

function textOf(compiler: Compiler, type: ts.Type): string | undefined {
  return type.flags & compiler.TypeFlags.StringLiteral ? String(compiler.literalOf(type)) : undefined;
}

function templateOf(place: Place, template: ts.Type): TextCheck {
  const { compiler } = place;
  const isMapping = (template.flags & compiler.TypeFlags.StringMapping) !== 0;
  const { texts, types } = isMapping ? { texts: ["", ""], types: [template] } : compiler.templateOf(template);
  const placeholders = types.map((type) => {
    const placeholder = placeholderOf(compiler, type);
    if (placeholder) return placeholder;
    const reason = `nothing would check the ${compiler.checker.typeToString(type)} in this template-literal type`;
    throw refusalAt(place, template, reason, `Put string, number or bigint in its place, or ${USE_CUSTOM}`);
  });
  return { kind: "template", texts: [...texts], placeholders };
}

function placeholderOf({ checker, TypeFlags }: Compiler, type: ts.Type): Placeholder | undefined {
  if (type.flags & TypeFlags.String) return "string";
  if (type.flags & TypeFlags.Number) return "number";
  if (type.flags & TypeFlags.BigInt) return "bigint";
  return MAPPINGS.find((mapping) => checker.typeToString(type) === `${mapping}<string>`);
}
