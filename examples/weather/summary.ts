import { COLUMNS, type Reading, type Refusal } from "./days.js";

export function summarise(days: Reading[], refusals: Refusal[]): string[] {
  checkColumns(days.length, refusals);
  const [first, last] = extremesOf(days.map((day) => day.date));
  const warning = `INCOMPLETE: these figures leave out the refused cells (${refusals.length}), which are listed below.`;
  return [
    ...(refusals.length > 0 ? [warning] : []),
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

/**
 * A column that mostly fails is written in another way throughout, and a summary of the rest would mislead. Under the wrong
 * locale far fewer cells fail, while others are misread: 03/04 is a day in either order.
 */
function checkColumns(rowCount: number, refusals: Refusal[]): void {
  const isOfLocale = (text: string): boolean => text.includes("locale option");
  const problems = COLUMNS.flatMap((name) => {
    const invalid = refusals.flatMap(({ column, isMissing, description }) =>
      column === name && !isMissing ? description : [],
    );
    const ofLocale = invalid.filter(isOfLocale);
    const telling =
      ofLocale.length > Math.max(1, rowCount / 10)
        ? ofLocale
        : invalid.length > Math.max(1, rowCount / 2)
          ? invalid
          : [];
    return telling.length > 0 ? [`  ${telling.length} of ${rowCount} cells, first at ${telling[0]}`] : [];
  });
  if (problems.length === 0) return;
  const hint = problems.some(isOfLocale) ? ["Here that option is --locale, as in --locale de-DE."] : [];
  throw new Error(["too much of a column is refused.", ...problems, ...hint].join("\n"));
}

function extremesOf<Value extends number | Date>(values: (Value | null)[]): (Value | undefined)[] {
  const sorted = values.filter((value) => value !== null).sort((left, right) => left.valueOf() - right.valueOf());
  return [sorted[0], sorted.at(-1)];
}
