// Learns how a locale writes days from what `Intl` prints.
import { anyOf, escaped, fold } from "./fold.js";

export interface DayPatterns {
  /** Each has the groups `year`, `month` and `day`, and perhaps `weekday`. A tier counts where no earlier one reads. */
  tiers: RegExp[][];
  /** `NaN` for a name that two months or weekdays share. */
  months: Map<string, number>;
  weekdays: Map<string, number>;
}

type Part = Intl.DateTimeFormatPart;

const STYLES: Intl.DateTimeFormatOptions[] = [
  { year: "numeric", month: "numeric", day: "numeric" },
  { year: "numeric", month: "2-digit", day: "2-digit" },
  { year: "numeric", month: "short", day: "numeric" },
  { year: "numeric", month: "short", day: "2-digit" },
  { year: "numeric", month: "long", day: "numeric" },
  { year: "numeric", month: "long", day: "2-digit" },
  { year: "numeric", month: "numeric", day: "numeric", weekday: "short" },
  { year: "numeric", month: "short", day: "numeric", weekday: "short" },
  { year: "numeric", month: "long", day: "numeric", weekday: "short" },
  { year: "numeric", month: "long", day: "numeric", weekday: "long" },
  { dateStyle: "short" },
  { dateStyle: "medium" },
  { dateStyle: "long" },
  { dateStyle: "full" },
];
/** Many languages inflect a name beside a day, and people also write the plain form. */
const NAMES_ALONE: Intl.DateTimeFormatOptions[] = [{ month: "short" }, { month: "long" }];

const YEAR = "(?<!\\d)(?<year>\\d{4})(?!\\d)";
const DAY_OF_MONTH = "(?<!\\d)(?<day>\\d\\d?)(?!\\d)";
const MONTH_NUMBER = "(?<month>\\d\\d?)(?!\\d)";

export function learnDayPatterns(locale: string): DayPatterns {
  const months = new Map<string, number>();
  const weekdays = new Map<string, number>();
  const layouts = [...STYLES, ...NAMES_ALONE].flatMap((style) => {
    const format = new Intl.DateTimeFormat(locale, { ...style, timeZone: "UTC" });
    return Array.from({ length: 12 }, (_, month) => {
      // In any year, the 15ths of the months fall on all seven weekdays.
      const date = new Date(Date.UTC(2020, month, 15));
      const parts = format.formatToParts(date).map(({ type, value }) => ({ type, value: fold(value, locale) }));
      for (const { type, value } of parts) {
        if (type === "month" && isName(value)) addName(months, value, month + 1);
        if (type === "weekday") addName(weekdays, value, date.getUTCDay());
      }
      return parts;
    });
  });
  const printed = layouts.filter((parts) => parts.some(({ type, value }) => type === "year" && value === "2020"));
  const month = `(?<month>${anyOf(months.keys())})\\.?`;
  const weekday = `(?<weekday>${anyOf(weekdays.keys())})\\.?`;

  const exact = printed.map((parts) => patternOf(parts, month, weekday));
  const typed = [
    ...printed.filter(isNumeric).map(withAnySeparator),
    `${DAY_OF_MONTH}\\.? ?${month},? ${YEAR}`,
    `${DAY_OF_MONTH}(?<mark>[./-])${month}\\k<mark>${YEAR}`,
    `${month} ${DAY_OF_MONTH}(?:, ?| )${YEAR}`,
  ];
  const tiers = [exact, typed].map((sources) => [...new Set(sources)].map((source) => new RegExp(`^${source}`)));
  return { tiers, months, weekdays };
}

function isName(value: string): boolean {
  return !/^\d+\.?$/.test(value);
}

function isNumeric(parts: Part[]): boolean {
  return !parts.some(({ type, value }) => type === "weekday" || (type === "month" && isName(value)));
}

function addName(names: Map<string, number>, written: string, value: number): void {
  const name = written.replace(/\.$/, "");
  names.set(name, (names.get(name) ?? value) === value ? value : NaN);
}

function patternOf(parts: Part[], month: string, weekday: string): string {
  const lastField = parts.map(isField).lastIndexOf(true);
  const pieces = parts.map(({ type, value }, index) => {
    if (type === "year") return YEAR;
    if (type === "day") return DAY_OF_MONTH;
    if (type === "weekday") return weekday;
    if (type === "month") return isName(value) ? month : MONTH_NUMBER + escaped(value.replace(/\d/g, ""));
    // Between bare numbers the marks are all that says it is a date. Elsewhere people leave them out.
    return literalPattern(value, isNumeric(parts) && index < lastField);
  });
  const ending = pieces.splice(lastField + 1).join("");
  return pieces.join("") + (ending && `(?:${ending})?`);
}

function isField({ type }: Part): boolean {
  return ["year", "month", "day", "weekday"].includes(type);
}

function literalPattern(text: string, needsMarks: boolean): string {
  const isOptional = (character: string): boolean => character === " " || (!needsMarks && ".,".includes(character));
  return [...text].map((character) => escaped(character) + (isOptional(character) ? "?" : "")).join("");
}

/** The locale's order, with any of the marks that people type. */
function withAnySeparator(parts: Part[]): string {
  const [first, second, third] = parts
    .filter(isField)
    .map(({ type }) => (type === "year" ? YEAR : type === "day" ? DAY_OF_MONTH : MONTH_NUMBER));
  return `${first}(?<mark>[./-])${second}\\k<mark>${third}`;
}

const LANGUAGE_AND_REGION = /^([a-z]+)(?:-[A-Z][a-z]{3})?-([A-Z]{2}|\d{3})(?:-|$)/;

/** Whether `Intl` puts the month first only for lack of data on the tag's region, as for `en-EU`. */
export function guessesMonthFirst(locale: string): boolean {
  const [canonical = locale] = Intl.DateTimeFormat.supportedLocalesOf(locale);
  const [, language, region] = LANGUAGE_AND_REGION.exec(canonical) ?? [];
  if (!region || !isMonthFirst(locale) || resolvedRegionOf(locale) === region) return false;
  // A needless script hides the region from `Intl`, in `en-Latn-US` as in `en-Latn-GB`.
  const plain = `${language}-${region}`;
  return resolvedRegionOf(plain) !== region || !isMonthFirst(plain);
}

function resolvedRegionOf(locale: string): string | undefined {
  return LANGUAGE_AND_REGION.exec(new Intl.DateTimeFormat(locale).resolvedOptions().locale)?.[2];
}

function isMonthFirst(locale: string): boolean {
  const parts = new Intl.DateTimeFormat(locale).formatToParts(0);
  return parts.find(({ type }) => type !== "literal")?.type === "month";
}
