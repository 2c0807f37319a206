import type ts from "typescript";
import { isSequence, propertiesOf } from "../compiler/types.js";
import { describeBuiltIn } from "./built-ins.js";
import { classDeclarationOf, describeClass, isInstanceOf } from "./classes.js";
import { describeSequence, describeSet, isSet } from "./containers.js";
import type { Member } from "./description.js";
import { checkBasesAreResolved } from "./heritage.js";
import { losesBrand } from "./inferred.js";
import { describeIntersectedSequences, isPositional } from "./intersected-sequences.js";
import { isOneLiteral, isPhantom } from "./markers.js";
import { inTrialOrder } from "./order.js";
import { refusalAt, shownKeyOf, type DescribeInner, type Place } from "./place.js";
import { describeRecord } from "./records.js";
import { checkKeysAreKnown, USE_CUSTOM } from "./unparsable.js";

/** Describes a value that is each of `wholes`, in which the object types `bases` intersect. */
export function describeObject(
  place: Place,
  wholes: [ts.Type, ...ts.Type[]],
  bases: ts.Type[],
  inner: DescribeInner,
): Member[] {
  const { compiler } = place;
  for (const base of bases) checkKeysAreKnown(place, base);
  const heads = bases.filter((base) => isWholeValue(place, base));
  if (heads.length === 0) {
    for (const base of bases) checkBasesAreResolved(place, base);
    return [describeRecord(place, wholes, bases, inner)];
  }
  const sets = heads.filter((head) => isSet(compiler, head));
  if (sets.length === bases.length) return [describeSet(compiler, sets, inner)];
  const describeHead = (head: ts.Type): Member[] => {
    if (sets.includes(head)) return [describeSet(compiler, sets, inner)];
    const member =
      describeBuiltIn(compiler, head) ?? describeClass(place, head, inner) ?? describeSequence(compiler, head, inner);
    return member ? [member] : [];
  };
  if (bases.length === 1) return heads.flatMap(describeHead);

  for (const base of bases) if (!heads.includes(base)) checkBasesAreResolved(place, base);
  const lists = heads.filter((head) => isSequence(compiler, head));
  const sides = bases.filter((base) => !lists.includes(base));
  const unmetBeside = (head: ts.Type): string | undefined =>
    sides.map((side) => (side === head ? undefined : findUnchecked(place, head, side))).find((unmet) => unmet);
  const candidates = lists.length > 0 ? lists.slice(0, 1) : heads;
  const fitting = candidates.filter((head) => unmetBeside(head) === undefined);
  if (fitting.length === 0) {
    const [unmet] = candidates.map(unmetBeside).sort();
    throw refusalAt(place, wholes[0], `nothing would check ${unmet}`, `Leave it out of the type, or ${USE_CUSTOM}`);
  }
  if (lists.length === 0) return inTrialOrder(fitting.flatMap(describeHead)).slice(0, 1).map(branded);
  const members = describeIntersectedSequences(place, wholes[0], lists, sides, inner);
  const hasBrand = sides.some((side) => propertiesOf(compiler, side).some(({ name }) => !isPositional(name)));
  return hasBrand ? members.map(branded) : members;
}

export function branded(member: Member): Member {
  return { ...member, branded: true };
}

/** Whether the type is read as one value, and not field by field. */
export function isWholeValue({ compiler }: Place, type: ts.Type): boolean {
  if (isSet(compiler, type)) return true;
  return (
    (describeBuiltIn(compiler, type) ?? classDeclarationOf(compiler, type)) !== undefined || isSequence(compiler, type)
  );
}

/** What `side` asks for that a value of `head` need not have. A brand is asserted. */
function findUnchecked({ compiler }: Place, head: ts.Type, side: ts.Type): string | undefined {
  const { checker, SignatureKind, SymbolFlags } = compiler;
  const isList = isSequence(compiler, head);
  const isClass = classDeclarationOf(compiler, head) !== undefined;
  const own = new Map(propertiesOf(compiler, head).map((property) => [property.escapedName, property]));
  const unmet = propertiesOf(compiler, side).filter((property) => {
    if (isList && isPositional(property.name)) return false;
    const wanted = checker.getTypeOfSymbol(property);
    const held = own.get(property.escapedName) ?? checker.getPropertyOfType(head, property.name);
    if (held) {
      const actual = checker.getTypeOfSymbol(held);
      return !checker.isTypeAssignableTo(actual, wanted) || losesBrand(compiler, actual, wanted);
    }
    if (property.flags & SymbolFlags.Optional || isPhantom(compiler, property)) return false;
    return isClass || !isOneLiteral(compiler, wanted);
  });
  const [key] = unmet.map(({ name }) => name).sort();
  if (key !== undefined) return `its ${shownKeyOf(key)}`;

  const symbol = side.getSymbol();
  const isOtherClass = symbol && classDeclarationOf(compiler, side) && !isInstanceOf(compiler, head, symbol);
  const isBrandClass = propertiesOf(compiler, side).every((property) => isPhantom(compiler, property));
  if (isOtherClass && !isBrandClass) return `that it is a ${symbol.name}`;
  const hasSignatures = [SignatureKind.Call, SignatureKind.Construct].some(
    (kind) => checker.getSignaturesOfType(side, kind).length > 0,
  );
  const hasIndex = checker
    .getIndexInfosOfType(side)
    .some(({ keyType }) => !isList || !(keyType.flags & compiler.TypeFlags.Number));
  return (hasSignatures || hasIndex) && !checker.isTypeAssignableTo(head, side) ? "its signatures" : undefined;
}
