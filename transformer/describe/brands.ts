import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { alternativesOf, cachedPerCompiler, elementsOf, ingredientsOf, isNullish } from "../compiler/types.js";

const PREFIX = "~inline-parse/";

export interface Brand {
  name: string;
  /** The type arguments of `Flags`, `Between` or `Custom`. */
  arguments: readonly ts.Type[];
}

/** One alternative of a type, taken apart: `Int & { id: 1 }` has the bases `number` and `{ id: 1 }`, and one brand. */
export interface Ingredients {
  bases: ts.Type[];
  brands: Brand[];
}

export const separateBrands = cachedPerCompiler((compiler: Compiler, type: ts.Type): Ingredients => {
  const result: Ingredients = { bases: [], brands: [] };
  for (const ingredient of ingredientsOf(compiler, type)) {
    const brand = brandOf(compiler, ingredient);
    if (brand) result.brands.push(brand);
    else result.bases.push(ingredient);
  }
  return result;
});

function brandOf(compiler: Compiler, type: ts.Type): Brand | undefined {
  if (!(type.flags & compiler.TypeFlags.Object) || type.getSymbol()?.name !== "__type") return undefined;
  const [property, another] = compiler.checker.getPropertiesOfType(type);
  if (another || !property?.name.startsWith(PREFIX)) return undefined;
  const payload = alternativesOf(compiler, compiler.checker.getTypeOfSymbol(property)).find(
    (alternative) => !isNullish(compiler, alternative),
  );
  const hasArguments = payload !== undefined && compiler.checker.isTupleType(payload);
  return { name: property.name.slice(PREFIX.length), arguments: hasArguments ? elementsOf(compiler, payload) : [] };
}
