// Turns bytes into text, in whole lines. A line end is never part of another character, so each piece decodes by itself,
// which is faster, and the lines before an invalid byte are the same however the bytes were cut.
import { LINE_FEED, RETURN } from "../scalars/ascii.js";
import { SetupError } from "../setup-error.js";
import { MAX_ROW_LENGTH, TOO_LARGE } from "./problems.js";

const LONGEST_MARK = 3;
const REMEDY = 'Name their encoding in the option encoding, such as "windows-1252" or "utf-16le"';

type Standard = InstanceType<typeof TextDecoder>;

export interface Decoder {
  /** The option `encoding`. */
  label: string | undefined;
  /** It is chosen once the first bytes have come. */
  standard?: Standard;
  /** The bytes of a line that has not ended, up to `length`. */
  buffer: Uint8Array;
  length: number;
  /** Why no more text will follow. */
  problem?: string;
}

export function decoderOf(label: string | undefined): Decoder {
  if (label !== undefined) standardOf(label);
  return { label, buffer: new Uint8Array(0), length: 0 };
}

function standardOf(label: string): Standard {
  try {
    return new TextDecoder(label, { fatal: true, ignoreBOM: true });
  } catch {
    throw new SetupError(
      'inline-parse: the encoding is unknown. Pass one that TextDecoder has, such as "windows-1252".',
    );
  }
}

/** The text of the lines that these bytes complete, up to the first one with a problem. */
export function decode(decoder: Decoder, bytes: Uint8Array, isLast: boolean): string {
  const searched = decoder.standard ? decoder.length : 0;
  const buffer = append(decoder, bytes);
  const { length } = decoder;
  if (length === 0 || (!decoder.standard && length < LONGEST_MARK && !isLast)) return "";
  const standard = (decoder.standard ??= standardOf(encodingOf(decoder)));
  const { encoding } = standard;
  if (length > MAX_ROW_LENGTH && lastLineEnd(buffer, encoding, 0, MAX_ROW_LENGTH + 1) === 0)
    decoder.problem = TOO_LARGE;
  if (decoder.problem) return "";

  const end = isLast ? length : lastLineEnd(buffer, encoding, searched, length);
  if (end === 0) return "";
  let text: string;
  try {
    text = textOf(standard, buffer.subarray(0, end));
    if (isLast) standard.decode();
  } catch {
    decoder.problem = `the bytes are not valid ${encoding}. ${REMEDY}`;
    return validLinesOf(buffer.subarray(0, end), encoding);
  }
  buffer.copyWithin(0, end, length);
  decoder.length -= end;
  return text;
}

/** The bytes are copied, since a source may fill the same chunk again. */
function append(decoder: Decoder, bytes: Uint8Array): Uint8Array {
  const { buffer, length } = decoder;
  decoder.length += bytes.length;
  if (decoder.length > buffer.length) (decoder.buffer = new Uint8Array(2 * decoder.length)).set(buffer);
  decoder.buffer.set(bytes, length);
  return decoder.buffer;
}

/** A byte-order mark wins over the option, as it does in a browser. */
function encodingOf(decoder: Decoder): string {
  const { label, buffer, length } = decoder;
  const [first, second, third] = buffer.subarray(0, length);
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  // Such bytes are often valid UTF-8 too, with a null beside each letter.
  if (label === undefined && (first === 0 || second === 0)) decoder.problem = `the bytes look like UTF-16. ${REMEDY}`;
  return label ?? "utf-8";
}

/** Without `stream`, UTF-8 is much faster, and some releases of Node read Windows-1252 as Latin-1. */
function textOf(standard: Standard, bytes: Uint8Array): string {
  return standard.decode(bytes, { stream: standard.encoding !== "utf-8" });
}

/** The place after the last line end that is complete past `from` and by `to`, or 0. */
function lastLineEnd(bytes: Uint8Array, encoding: string, from: number, to: number): number {
  const size = encoding.startsWith("utf-16") ? 2 : 1;
  const [low, high] = encoding === "utf-16le" ? [2, 1] : [1, 2];
  for (let end = to - (to % size); end > from; end -= size) {
    const code = bytes[end - low];
    if ((code === LINE_FEED || code === RETURN) && (size === 1 || bytes[end - high] === 0)) return end;
  }
  return 0;
}

function validLinesOf(bytes: Uint8Array, encoding: string): string {
  const ends: number[] = [];
  for (let end = bytes.length + 1; (end = lastLineEnd(bytes, encoding, 0, end - 1)) > 0;) ends.push(end);
  const standard = standardOf(encoding);
  let text = "";
  let start = 0;
  try {
    for (const end of ends.reverse()) text += textOf(standard, bytes.subarray(start, (start = end)));
  } catch {
    // This is the first invalid line.
  }
  return text;
}
