// Why a record, a list or a union was refused as a whole, and not for one of its parts.
import { MAX_LIST_LENGTH, isCutOpen, piecesOf } from "../read/items.js";
import { keyedOf } from "../read/keyed.js";
import { fitsLength, readList, type ListShape } from "../read/list.js";
import { TOO_MANY_PATHS } from "../read/paths.js";
import type { Shape } from "../read/shape.js";
import { MAX_PATHS } from "../read/steps.js";
import { INVALID, resultOf, trialOf, valueOf, type Part, type Walk } from "../read/walk.js";
import { isMissing, textOf } from "../scalars/text.js";
import { invalid, TEXT_BEFORE_DIGITS, type Cause, type Explained } from "./cause.js";
import { Report } from "./report.js";
import { causeOfKind, causeOfScalar, lengthOf } from "./scalar-causes.js";

const OUTGROWN = "its values would take over 50 times the memory of its text. Read it in smaller parts";
const COMMAS =
  'in this locale a comma is part of a number. Separate the elements with ";", or set the separator option';
const CUT_OPEN =
  "it has a bracket or a quote that its piece does not close. Write a JSON array, in single quotes for a shell, " +
  "or set the separator option";

/** Only a record that holds a list or another record has fields that can fail in these ways. */
export function causeOfPaths(field: Part): Cause | undefined {
  const { input, rival, report } = field;
  if (input === TOO_MANY_PATHS) return invalid(`over ${MAX_PATHS} key paths lead into it`);
  if (!rival || !(report instanceof Report)) return undefined;
  return invalid(`the key ${report.placeOf(field)} and the path ${report.placeOf(rival)} disagree. Remove one of them`);
}

export function causeOfRecord({ input, walk }: Part): Cause {
  return causeOfKind(input) ?? invalid(walk.source?.open ? "it is not a JSON object" : "it is a single value");
}

export function causeOfDictionary(part: Part): Cause {
  const reason = `it has the key __proto__, a key that is empty or not text, over ${MAX_LIST_LENGTH} keys or over ${MAX_PATHS} key paths`;
  return hasKeys(part.input) ? invalid(reason) : causeOfRecord(part);
}

function hasKeys(input: unknown): boolean {
  try {
    return [...(keyedOf(input)?.keys() ?? [])].length > 0;
  } catch {
    return false;
  }
}

export function causeOfList(list: Part<ListShape>): Cause {
  const { shape, input, options } = list;
  if (isSplitByCommas(list)) return invalid(COMMAS);
  const items = shape.items(list);
  if (items && !fitsLength(shape, items.length)) {
    return invalid(`it has too ${shape.rest || items.length < shape.required ? "few" : "many"} elements`);
  }
  if (items) {
    const unbounded = shape.bounds && valueOf(trialOf(list, { ...shape, bounds: {} }));
    if (!unbounded) return invalid(OUTGROWN);
    // A list gives an array or a set.
    const isShort = [...(unbounded as unknown[])].length < (shape.bounds?.min ?? 0);
    return { code: "range", reason: `it has too ${isShort ? "few" : "many"} elements` };
  }
  if (typeof input === "string" && options?.source === "table" && /^(?!\s*\[)[^"]*"/.test(input)) {
    return invalid("a quote is never closed, or has text after it. Inside a quoted cell, write each quote twice");
  }
  if (typeof input === "string" && options?.separator === undefined && isCutOpen(piecesOf(list, input) ?? [])) {
    return invalid(CUT_OPEN);
  }
  const tooLong = invalid(`it has over ${MAX_LIST_LENGTH} elements`);
  if (typeof input === "string" || lengthOf(input) !== undefined) return tooLong;
  const indexes = `its keys are not all indexes, or are over ${MAX_LIST_LENGTH}. Write each element under [0], [1] and so on`;
  return hasKeys(input) ? invalid(indexes) : (causeOfKind(input) ?? tooLong);
}

/** The `read` of a list that a locale may split. Commas that were meant as separators are the fault of no element. */
export function readLocalList(list: Part<ListShape>): unknown {
  return list.report && isSplitByCommas(list) ? undefined : readList(list);
}

/** Whether a text is refused, and would be valid if its commas were separators. */
function isSplitByCommas(list: Part<ListShape>): boolean {
  const { shape, options } = list;
  if (!options?.locale || options.separator !== undefined || shape.items(list)?.length !== 1) return false;
  const withCommas: ListShape = { ...shape, separatorOf: () => "," };
  return valueOf(trialOf(list)) === undefined && valueOf(trialOf(list, withCommas)) !== undefined;
}

interface ExplainingWalk extends Walk {
  /** Members that share a nested union would each explain it again, which takes time exponential in the depth. */
  unionCauses?: Map<Shape, Map<string, Cause>>;
}

/** A report on one member of a union. A wrong literal shows that the input was meant for another. */
class MemberReport extends Report {
  declare literalMisses?: number;

  override add(part: Part): void {
    if (part.shape.kind === "choice" && !isMissing(part.input)) this.literalMisses = (this.literalMisses ?? 0) + 1;
    super.add(part);
  }
}

/** Speaks of the member that came closest. */
export function causeOfUnion(union: Part): Cause {
  const { shape, report } = union;
  if (!(report instanceof Report) || !shape.depth) return causeOfMembers(union);
  const walk: ExplainingWalk = union.walk;
  const causes = (walk.unionCauses ??= new Map<Shape, Map<string, Cause>>());
  const known = causes.get(shape) ?? new Map<string, Cause>();
  const key = JSON.stringify(report.pathOf(union));
  const cause = known.get(key) ?? causeInside(union, report) ?? causeOfMembers(union);
  causes.set(shape, known.set(key, cause));
  return cause;
}

function causeInside(union: Part, outer: Report): Cause | undefined {
  const depth = outer.pathOf(union).length;
  const [closest] = (union.shape.members ?? [])
    .filter(({ depth }) => depth)
    .flatMap((member) => {
      const report = new MemberReport(outer.name, 1);
      const isRefused = resultOf({ ...trialOf(union, member), report }) === INVALID;
      return isRefused && report.issues.some(({ path }) => path.length > depth) ? report : [];
    })
    .sort((left, right) => (left.literalMisses ?? 0) - (right.literalMisses ?? 0) || left.count - right.count);
  const message = closest?.issues[0]?.message;
  return message ? invalid(`none fits. In the closest, ${message.slice(0, -1)}`) : undefined;
}

/** The most telling cause among the members that read digits, and those that only their `Length` refuses. */
export function causeOfMembers(union: Part): Cause {
  const { shape, input, options } = union;
  const hasDigits = /\p{Nd}/u.test(textOf(input));
  const causes = (shape.members ?? []).flatMap((member: Explained) => {
    const { kind = "", cause, bounds } = member;
    const readsDigits = hasDigits && cause && !["char", "uuid", "url", "file", "blob"].includes(kind);
    if (!readsDigits && !(bounds && (kind === "text" || kind === "sequence"))) return [];
    const own = member.explain?.(trialOf(union, member)) ?? causeOfScalar(member, input, options);
    return readsDigits || own.code === "range" ? { bounds, ...own } : [];
  });
  return (
    causes.find(({ code }) => code === "range") ??
    // Text that starts with no digit was hardly meant for a number.
    causes.find(({ reason }) => reason !== TEXT_BEFORE_DIGITS) ??
    invalid("it is none of these")
  );
}
