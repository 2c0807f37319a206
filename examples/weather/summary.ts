import { COLUMNS, type Reading, type Refusal } from "./days.js";

export function summarise(days: Reading[], refusals: Refusal[]): string[] {
  checkColumns(days.length, refusals);
  const [first, last] = extremesOf(days.map((day) => day.date));
  return [
    `Rows: ${days.length}`,
    `Period: ${first && last ? `${first.toISOString()} to ${last.toISOString()}` : "none"}`,
    `Total precipitation: ${days.reduce((total, day) => total + (day.precipitation ?? 0), 0).toFixed(1)}`,
    `Highest temperature: ${extremesOf(days.map((day) => day.temp_max))[1] ?? "none"}`,
    `Lowest temperature: ${extremesOf(days.map((day) => day.temp_min))[0] ?? "none"}`,
    `Days of rain: ${days.filter((day) => day.weather === "rain").length}`,
    `Refused cells: ${refusals.length}`,
    ...refusals.map(({ description }) => `  ${description}`),
  ];
}

/** A column that mostly fails is written in another way throughout, and a summary of the rest would mislead. */
function checkColumns(rowCount: number, refusals: Refusal[]): void {
  const problems = COLUMNS.flatMap((name) => {
    const invalid = refusals.filter(({ column, isMissing }) => column === name && !isMissing);
    const isMost = invalid.length > Math.max(1, rowCount / 2);
    return isMost ? [`  ${invalid.length} of ${rowCount} cells, first at ${invalid[0].description}`] : [];
  });
  if (problems.length === 0) return;
  const hint = problems.some((problem) => problem.includes("locale option"))
    ? ["Here that option is --locale, as in --locale de-DE."]
    : [];
  throw new Error(["most of a column is refused.", ...problems, ...hint].join("\n"));
}

function extremesOf<Value extends number | Date>(values: (Value | null)[]): (Value | undefined)[] {
  const sorted = values.filter((value) => value !== null).sort((left, right) => left.valueOf() - right.valueOf());
  return [sorted[0], sorted.at(-1)];
}
