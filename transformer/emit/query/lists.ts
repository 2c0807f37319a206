// Which lists a query splits at commas. Reading and writing must agree on it.
import { isScalar, presentOf, type Description, type Sequence } from "../../describe/description.js";
import { SCALARS } from "../../describe/scalars.js";

export function splitsInQuery({ leading, rest, trailing }: Sequence): boolean {
  return leading.length + trailing.length > 0 || !rest || hasNoComma(rest);
}

function hasNoComma(element: Description): boolean {
  const type = presentOf(element);
  if (type.kind === "union") return type.members.every(hasNoComma);
  if (type.kind === "choice") return type.options.every(({ value }) => !String(value).includes(","));
  if (!isScalar(type)) return type.kind === "flags";
  if (type.text?.base) return hasNoComma(type.text.base);
  const { isNumeric, hasNoComma: isListed } = SCALARS[type.kind];
  return isNumeric ?? isListed ?? false;
}
