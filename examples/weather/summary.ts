import { tryTo } from "inline-parse";
import type { Row } from "./table.js";

export const COLUMNS = ["date", "precipitation", "temp_max", "temp_min", "wind", "weather"];

export function summarise(rows: Row[]): string[] {
  const refused: string[] = [];
  let [precipitation, highest, lowest, rainDays] = [0, -Infinity, Infinity, 0];
  for (const { line, cells } of rows) {
    const day = {
      date: tryTo<Date>(cells.date),
      precipitation: tryTo<number>(cells.precipitation),
      temp_max: tryTo<number>(cells.temp_max),
      temp_min: tryTo<number>(cells.temp_min),
      wind: tryTo<number>(cells.wind),
      weather: tryTo<"drizzle" | "fog" | "rain" | "snow" | "sun">(cells.weather),
    };
    for (const [column, value] of Object.entries(day)) {
      if (value === undefined) refused.push(`  line ${line}, ${column}: ${JSON.stringify(cells[column] ?? "")}`);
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
