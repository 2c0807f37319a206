// Which values are the elements of a list or tuple.
import { SetupError } from "../setup-error.js";
import { isMissing, tagOf, textOf } from "../scalars/text.js";
import { openJson } from "./json.js";
import { agreed, isFormData } from "./keyed.js";
import type { ListShape } from "./list.js";
import { rarely, type Part } from "./walk.js";

export const MAX_LIST_LENGTH = 1_000_000;

/** Each is a piece of a quoted or bracketed whole, such as JSON whose quotes a shell has eaten. */
const UNCLOSED = /^(?:\[[^\]]+|\{[^}]+|"[^"]+)$/;
/** An element of a header and its comma, by RFC 9110. A quote that is never closed is text. */
const HEADER_ELEMENT = /(?:\s*<[^<>]*>)?(?:"(?:\\.|[^"\\])*"|\\["\\]|[^,])*,/g;

type List = Part<ListShape>;

interface Branch {
  "~elements"?: () => unknown[] | Map<string, unknown> | undefined;
}

/**
 * The unparsed elements, in a new array, or `undefined` where the input holds none or too many. `separator` holds where
 * the options give none.
 */
export function itemsOf(list: List, separator?: null): unknown[] | undefined {
  const { input, shape } = list;
  if (typeof input === "string") return itemsOfText(list, input, separator);
  if (typeof input !== "object") return textOf(input) ? [input] : undefined;
  try {
    if (Array.isArray(input)) return copyOf(input);
    const tag = tagOf(input);
    // Only a true Set has the slot that this method reads.
    if (tag === "Set" && shape.isSet) return copyOf([...Set.prototype.values.call(input as Set<unknown>)]);
    if (tag === "File" || tag === "Blob") return isMissing(input) ? undefined : [input];
    if (tag === "Object") return rarely(list, byIndex(Object.entries(input as object), shape));
    // Only a branch of key paths has this method.
    const elements = tag === "Map" ? (input as Branch)["~elements"]?.() : undefined;
    return elements && (Array.isArray(elements) ? copyOf(elements) : byIndex([...elements], shape));
  } catch {
    return undefined;
  }
}

/** By index, since the array's own methods and its iterator may have been replaced. */
export function copyOf(array: unknown[]): unknown[] | undefined {
  const { length } = array;
  if (length > MAX_LIST_LENGTH) return undefined;
  const items: unknown[] = [];
  for (let index = 0; index < length; index++) items.push(array[index]);
  return items;
}

/** In a tuple an index is the position. After that it gives only the order, so a huge one costs nothing. */
function byIndex(entries: [string, unknown][], { leading }: ListShape): unknown[] | undefined {
  const places = new Map<string, unknown>();
  for (const [key, value] of entries) {
    const index = /^\d+$/.test(key) && key.replace(/^0+\B/, "");
    if (!index || places.set(index, agreed(places.get(index), value)).size > MAX_LIST_LENGTH) return undefined;
  }
  const items: unknown[] = [];
  // Compared as text, an index may be of any size.
  for (const index of [...places.keys()].sort((left, right) => left.length - right.length || (left < right ? -1 : 1))) {
    // eslint-disable-next-line inline-parse/no-raw-parse -- the pattern has checked the text
    while (items.length < Math.min(+index, leading.length)) items.push(undefined);
    items.push(places.get(index));
  }
  return places.size > 0 ? items : undefined;
}

function itemsOfText(list: List, text: string, otherwise: null | undefined): unknown[] | undefined {
  const { options, shape } = list;
  const { separator = isFromFormData(list) ? null : otherwise } = options ?? {};
  const trimmed = text.trim();
  const json = separator === undefined && openJson(list, trimmed, "[");
  // JSON that starts with a bracket is an array.
  if (json) return copyOf(json as unknown[]);
  const pieces = separator === null ? [trimmed] : piecesOf(list, text, separator);
  if (!trimmed || !pieces || pieces.length > MAX_LIST_LENGTH) return undefined;
  if (separator === undefined && isCutOpen(pieces)) return undefined;
  // One separator at the end is ignored, unless the element there can be missing.
  return pieces[pieces.length - 1] !== "" || shape.takesBlank(list, pieces.length)
    ? pieces
    : rarely(list, pieces.slice(0, -1));
}

/** The trimmed pieces of a text. */
export function piecesOf(list: List, text: string, separator?: string): string[] | undefined {
  const { shape, options, holder, walk } = list;
  const trim = (piece: string): string => piece.trim();
  if (separator !== undefined) return walk.reader.split?.(text, separator).map(trim);
  const local = shape.separatorOf?.(options);
  try {
    if (!local && tagOf(holder?.input) === "Headers") {
      // The tag has said what it is.
      const headers = holder?.input as Headers;
      if (headers.get("set-cookie") === text) return headers.getSetCookie();
      const pieces = `${text},`.match(HEADER_ELEMENT)?.map((piece) => trim(piece.slice(0, -1)));
      return shape.leading[0] || shape.trailing[0] || shape.rest?.absent ? pieces : pieces?.filter((piece) => piece);
    }
  } catch {
    return undefined;
  }
  return text.split(local ?? ",", MAX_LIST_LENGTH + 1).map(trim);
}

export function isCutOpen(pieces: string[]): boolean {
  return pieces[0]?.startsWith("['") || pieces.some((piece) => UNCLOSED.test(piece));
}

/** A form sends each value on its own, so a comma in one is the user's text. */
export function isFromFormData({ holder }: Part): boolean {
  return !!holder && (isFormData(holder.input) || isFromFormData(holder));
}

/** Cuts text at the option `separator`. */
export function splitAt(text: string, separator: string): string[] {
  if (separator === "") throw new SetupError("inline-parse: the separator is empty. Pass null to keep text whole.");
  // A tab that leads the text ends an empty piece, so only runs of white space are split after trimming.
  return separator === " " ? text.trim().split(/\s+/, MAX_LIST_LENGTH + 1) : text.split(separator, MAX_LIST_LENGTH + 1);
}

/** The pieces of a text to which no rule applies but the comma, for emitted code. Anything else is given back. */
export function plainPiecesOf(input: unknown): unknown {
  const isPlain = typeof input === "string" && input.length < MAX_LIST_LENGTH && /^\s*[^\s"[{][^"[{]*$/.test(input);
  return isPlain ? input.split(",").map((piece) => piece.trim()) : input;
}
