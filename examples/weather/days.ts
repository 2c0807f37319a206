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
  const refusals: Refusal[] = [];
  const days = rows.map(({ line, cells }) => {
    // One call reads the row. A refused cell takes the template's null, and the others keep their values.
    const day = to<Reading>(cells, UNKNOWN, options);
    const issues = Object.values(day).includes(null) ? validate(cells).issues : [];
    for (const { path, code, message } of issues ?? []) {
      const column = String(path[0]);
      const description = `line ${line}, ${JSON.stringify(cells[column] ?? "")} in ${message}`;
      refusals.push({ column, isMissing: code === "missing", description });
    }
    return day;
  });
  return { days, refusals };
}
