import { schema, to } from "inline-parse";
import type { Row } from "./table.js";

interface Day {
  date: Date;
  precipitation: number;
  temp_max: number;
  temp_min: number;
  wind: number;
  weather: "drizzle" | "fog" | "rain" | "snow" | "sun";
}
type Reading = { [Column in keyof Day]: Day[Column] | null };

const UNKNOWN: Reading = { date: null, precipitation: null, temp_max: null, temp_min: null, wind: null, weather: null };
export const COLUMNS = Object.keys(UNKNOWN);

export function summarise(rows: Row[]): string[] {
  const { validate } = schema<Day>()["~standard"];
  const refused: string[] = [];
  let [precipitation, highest, lowest, rainDays] = [0, -Infinity, Infinity, 0];
  for (const { line, cells } of rows) {
    // One call reads the row. A refused cell takes the template's null, and the others keep their values.
    const day = to<Reading>(cells, UNKNOWN);
    if (Object.values(day).includes(null)) {
      for (const { path, message } of validate(cells).issues ?? []) {
        refused.push(`  line ${line}, ${JSON.stringify(cells[path[0]] ?? "")} in ${message}`);
      }
    }
    precipitation += day.precipitation ?? 0;
    highest = Math.max(highest, day.temp_max ?? highest);
    lowest = Math.min(lowest, day.temp_min ?? lowest);
    if (day.weather === "rain") rainDays++;
  }
  return [
    `Rows: ${rows.length}`,
    `Total precipitation: ${precipitation.toFixed(1)}`,
    `Highest temperature: ${Number.isFinite(highest) ? highest : "none"}`,
    `Lowest temperature: ${Number.isFinite(lowest) ? lowest : "none"}`,
    `Days of rain: ${rainDays}`,
    `Refused cells: ${refused.length}`,
    ...refused,
  ];
}
