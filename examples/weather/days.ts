import { readTable, type TableOptions } from "inline-parse";

interface Day {
  date: Date;
  precipitation: number;
  temp_max: number;
  temp_min: number;
  wind: number;
  weather: "drizzle" | "fog" | "rain" | "snow" | "sun";
}
export type Reading = { [Column in keyof Day]: Day[Column] | null };

export interface Refusal {
  column: string;
  cell: string;
  isMissing: boolean;
  description: string;
}

const UNKNOWN: Reading = { date: null, precipitation: null, temp_max: null, temp_min: null, wind: null, weather: null };
export const COLUMNS = Object.keys(UNKNOWN);

const TOTALS = /^[\s",;|]*(?:(?:grand )?totals?|sum):?[ "]*(?:[\t,;|]|$)/i;
/** A Markdown fence, or a line drawn across a table. */
const DECORATION = /^\s*(?:```|~~~)|^(?=.*(?:---|===))[\s|+:,;=-]+$/;
/** A table reads these in numbers, but dates and words have them too. None is a delimiter. */
const FULL_WIDTH = /[\uff0d-\uff1a\uff41-\uff5a]+/gi;
/** As in `5 mm`, and not in the units `m s-1` and `l/m2`. */
const NUMBER = /^\P{L}*\d|\d\d/u;

export function readDays(text: string, { locale, timeZone }: TableOptions): { days: Reading[]; refusals: Refusal[] } {
  const refusals: Refusal[] = [];
  const rows: Reading[] = readTable<Day>(withoutExtras(text), {
    locale,
    timeZone,
    // A refused cell takes the template's null, and its row stays. `Day` has no null, so a blank cell is an issue too.
    template: UNKNOWN as Day,
    onIssue({ path: [column], code, line, message }, cell) {
      if (typeof column !== "string") throw new Error(message);
      const description = message.replace(/^[^:]*/, () => `line ${line}, ${JSON.stringify(cell.trim())} in ${column}`);
      refusals.push({ column, cell, isMissing: code === "missing", description });
    },
  });
  const isDay = (row: Reading): boolean => Object.values(row).some((value) => value !== null);
  const ofFirstRow = rows.length > 0 && !isDay(rows[0]) ? refusals.slice(0, COLUMNS.length) : [];
  const isUnits = ofFirstRow.some(({ isMissing }) => !isMissing) && !ofFirstRow.some(({ cell }) => NUMBER.test(cell));
  return { days: rows.filter(isDay), refusals: refusals.slice(isUnits ? COLUMNS.length : 0) };
}

/** Blanks the lines that are drawn, and a last row of totals. Each line keeps its number. */
function withoutExtras(text: string): string {
  const lines = text
    .replace(FULL_WIDTH, (wide) => wide.normalize("NFKC"))
    .split(/\r\n?|\n/)
    .map((line) => (DECORATION.test(line) ? "" : line));
  const last = lines.map((line) => /[^\s",;|]/.test(line)).lastIndexOf(true);
  return lines.map((line, index) => (index === last && TOTALS.test(line) ? "" : line)).join("\n");
}
