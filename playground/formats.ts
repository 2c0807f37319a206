// The ways in which the text of the Inputs field can be handed to the parser: the menu "Given as".

interface FormatRules {
  label: string;
  hint: string;
  /** Cuts the field's text into inputs, each of which gets a row of results. A table gets one for each of its rows. */
  split: (text: string) => string[];
  /** Makes the value that the parser is given. What it throws is shown as the result. */
  read: (input: string) => unknown;
}

const ASSIGNMENT = /^\s*(?:export\s+)?([^\s=]+)\s*=(.*)$/;
/** A whole URL, a path, or anything else that has a `?` before its first parameter. */
const URL_START = /^(?:[a-z][a-z\d+.-]*:\/\/|\/|[^=&?]*\?)/i;
/** Only `readTable` has these. */
const TABLE_OPTIONS = ["delimiter", "header", "encoding", "template", "onIssue"];

export const FORMATS = {
  text: {
    label: "Text",
    hint: "One string on each line. An empty line is the empty string.",
    split: (text) => (text === "" ? [] : text.replace(/\n$/, "").split("\n")),
    read: (input) => input,
  },
  query: {
    label: "URLSearchParams",
    hint: "One query string or URL on each line.",
    split: filledLinesOf,
    read: queryOf,
  },
  form: {
    label: "FormData",
    hint: "One form on each line, written as a query string.",
    split: filledLinesOf,
    read(input) {
      const form = new FormData();
      for (const [name, value] of queryOf(input)) form.append(name, value);
      return form;
    },
  },
  env: {
    label: "process.env",
    hint: "NAME=value on each line. A blank line starts another environment.",
    split: (text) =>
      text
        .split(/\n\s*\n/)
        .map((block) => uncommentedLinesOf(block).join("\n"))
        .filter((block) => block !== ""),
    read: (input) => Object.fromEntries(input.split("\n").map(variableOf)),
  },
  json: {
    label: "JSON",
    hint: "One JSON value, or one on each line.",
    split: (text) => (isJson(text) ? [text.trim()] : filledLinesOf(text)),
    read: (input) => JSON.parse(input),
  },
  csv: {
    label: "CSV",
    hint: "A whole file, for readTable. A record needs a header. The page gathers bad rows with onIssue.",
    split: (text) => (text.trim() === "" ? [] : [text]),
    read: (input) => input,
  },
} satisfies Record<string, FormatRules>;

export type Format = keyof typeof FORMATS;

export function isFormat(name: unknown): name is Format {
  return typeof name === "string" && Object.hasOwn(FORMATS, name);
}

/** Chooses a format where the person has not. Only a record has keys: for any other type, `a=1` is just text. */
export function detectFormat(text: string, options: Record<string, unknown>, isRecord: boolean): Format {
  if (TABLE_OPTIONS.some((name) => name in options)) return "csv";
  if (!isRecord) return "text";
  const lines = uncommentedLinesOf(text);
  if (lines[0]?.trimStart().startsWith("{")) return "json";
  if (isFormat(options.source)) return options.source;
  if (looksLikeTable(lines)) return "csv";
  if (lines.some((line) => URL_START.test(line.trim()))) return "query";
  if (looksLikeEnvironment(lines)) return "env";
  return lines.some((line) => line.includes("=")) ? "query" : "text";
}

/** A header has a delimiter and no `=`. A title, or Excel's `sep=;`, may stand above it. */
function looksLikeTable(lines: string[]): boolean {
  const startsWithPair = /^(?!"?sep=."?$).*=/i.test(lines[0] ?? "");
  return !startsWithPair && lines.some((line) => /[,;\t|]/.test(line) && !line.includes("="));
}

/** True of `PORT=80`, and of `qty=3` above `size=m`. Lines that repeat a key, or join two with `&`, are queries. */
function looksLikeEnvironment(lines: string[]): boolean {
  if (lines.some((line) => /^\s*export\s/.test(line))) return true;
  // The `&` in `DB_URL=postgres://db?ssl=1&pool=2` is part of the value.
  if (lines.some((line) => /^[^?]*&[^=&]+=/.test(line))) return false;
  const names = lines.flatMap((line) => ASSIGNMENT.exec(line)?.[1] ?? []);
  if (names.some((name) => /^[A-Z][A-Z\d_]*$/.test(name))) return true;
  return names.length > 1 && new Set(names).size === names.length;
}

function filledLinesOf(text: string): string[] {
  return text.split("\n").filter((line) => line.trim() !== "");
}

function uncommentedLinesOf(text: string): string[] {
  return filledLinesOf(text).filter((line) => !line.trimStart().startsWith("#"));
}

function queryOf(input: string): URLSearchParams {
  const text = input.trim();
  return new URLSearchParams(URL_START.test(text) ? /^[^?#]*(\?[^#]*)/.exec(text)?.[1] : text);
}

function variableOf(line: string): [string, string] {
  const [, name, value = ""] = ASSIGNMENT.exec(line) ?? [];
  if (name === undefined) throw new SyntaxError(`Write ${JSON.stringify(line)} as NAME=value.`);
  return [name, value];
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
