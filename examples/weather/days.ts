import { schema, to, type Options } from "inline-parse";
import type { Row } from "./table.js";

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
  isMissing: boolean;
  description: string;
}

const UNKNOWN: Reading = { date: null, precipitation: null, temp_max: null, temp_min: null, wind: null, weather: null };
export const COLUMNS = Object.keys(UNKNOWN);

export function readDays(rows: Row[], options: Options): { days: Reading[]; refusals: Refusal[] } {
  const { validate } = schema<Day>(options)["~standard"];
  const read = rows.map(({ line, cells }) => {
    // One call reads the row. A refused cell takes the template's null, and the others keep their values.
    const day = to<Reading>(cells, UNKNOWN, options);
    const refusals = (validate(cells).issues ?? []).map(({ path, code, message }) => {
      const column = String(path[0]);
      const description = `line ${line}, ${JSON.stringify(cells[column] ?? "")} in ${message}`;
      return { column, isMissing: code === "missing", description };
    });
    const isDay = refusals.length < COLUMNS.length;
    const isUnits = !isDay && refusals.some(({ isMissing }) => !isMissing) && !Object.values(cells).some(holdsNumber);
    return { day, refusals, isDay, isUnits };
  });
  if (read[0]?.isUnits) read.shift();
  return { days: read.flatMap(({ day, isDay }) => (isDay ? day : [])), refusals: read.flatMap((row) => row.refusals) };
}

/** As `5 mm` does, and the units `m s-1` and `l/m2` do not. */
function holdsNumber(cell = ""): boolean {
  return /^\P{L}*\d|\d\d/u.test(cell);
}
