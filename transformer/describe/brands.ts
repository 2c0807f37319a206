import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import {
  cachedPerCompiler,
  elementsOf,
  ingredientsOf,
  isAnonymous,
  isSequence,
  presentAlternativesOf,
  propertiesOf,
} from "../compiler/types.js";
import { originalOf } from "./built-ins.js";
import { isLooseMarker } from "./markers.js";

const PREFIX = "~inline-parse/";

export interface Brand {
  name: string;
  /** The type arguments of a brand such as `Flags` or `Between`, with the members of a union one by one. */
  arguments: readonly ts.Type[];
  isUnordered?: true;
}

/** One alternative of a type, taken apart: `Int & { id: 1 }` has the bases `number` and `{ id: 1 }`, and one brand. */
export interface Ingredients {
  bases: ts.Type[];
  brands: Brand[];
  /** A mapped type has merged a brand of the user's own into a base. */
  isMarked?: true;
}

export const separateBrands = cachedPerCompiler((compiler: Compiler, type: ts.Type): Ingredients => {
  const result: Ingredients = { bases: [], brands: [] };
  for (const ingredient of ingredientsOf(compiler, type)) {
    const properties = isAnonymous(compiler, ingredient) ? propertiesOf(compiler, ingredient) : [];
    const brands = properties.filter(isBrand).flatMap((property) => brandsOf(compiler, property));
    result.brands.push(...brands);
    if (brands.length > 0 && properties.every(isBrand)) continue;

    const mapped = properties.length > 0 ? originalOf(compiler, ingredient) : undefined;
    const extras = mapped?.extras.filter((property) => !isBrand(property)) ?? [];
    const isObject = mapped && mapped.original.flags & compiler.TypeFlags.Object;
    const isOriginal = mapped && (!isObject || extras.every((property) => isLooseMarker(compiler, property)));
    result.bases.push(isOriginal ? mapped.original : ingredient);
    if (isOriginal && extras.length > 0) result.isMarked = true;
  }
  return result;
});

/** The ingredients of a value that must be each of `types`. */
export function mergeIngredients(compiler: Compiler, types: readonly ts.Type[]): Ingredients {
  const all = types.map((type) => separateBrands(compiler, type));
  return {
    bases: [...new Set(all.flatMap(({ bases }) => bases))],
    brands: all.flatMap(({ brands }) => brands),
    ...(all.some(({ isMarked }) => isMarked) && { isMarked: true }),
  };
}

export function isBrand({ name }: ts.Symbol): boolean {
  return name.startsWith(PREFIX);
}

/** A deep mapped type may have made the arguments optional, or a list of their union, or have merged two brands. */
function brandsOf(compiler: Compiler, property: ts.Symbol): Brand[] {
  const name = property.name.slice(PREFIX.length);
  const payloads = presentAlternativesOf(compiler, compiler.checker.getTypeOfSymbol(property))
    .flatMap((payload) => ingredientsOf(compiler, payload))
    .filter((payload) => payload.flags & compiler.TypeFlags.Object && isSequence(compiler, payload));
  if (payloads.length === 0) return [{ name, arguments: [] }];
  return payloads.map((payload) => ({
    name,
    arguments: elementsOf(compiler, payload).flatMap((element) => presentAlternativesOf(compiler, element)),
    ...(compiler.checker.isArrayType(payload) && { isUnordered: true }),
  }));
}

export function isSameBrand(left: Brand, right: Brand): boolean {
  const isSameList = left.arguments.every((argument, index) => argument === right.arguments[index]);
  return left.name === right.name && left.arguments.length === right.arguments.length && isSameList;
}
