// Why a text was refused under a locale. Only the calls that may have one hold this code.
import { dateFrom } from "../date/date.js";
import { isCalendarDay } from "../date/calendar.js";
import { fold } from "../locale/fold.js";
import { conventionsOf, readingsOf } from "../locale/local-date.js";
import { respell } from "../locale/numeral.js";
import { symbolsOf } from "../locale/symbols.js";
import { invalid, type Cause } from "./cause.js";
import { causeOfAnyLocale, causeOfDay, WRITE_ISO, YEAR_LAST } from "./date-causes.js";
import { causeOfInteger, causeOfNumber, causeOfUnit } from "./numeral-causes.js";
import type { ScalarShape } from "./shape.js";

export function causeOfLocalNumeral(kind: ScalarShape["kind"], text: string, locale: string): Cause {
  const plain = respell(text, symbolsOf(locale));
  if (plain && !/\..*\./.test(plain)) {
    return kind === "integer" || kind === "bigint" ? causeOfInteger(plain, true) : causeOfNumber(plain);
  }
  const isDigitsAndMarks = !/\p{L}/u.test(text) && /\p{Nd}/u.test(text);
  const misfit = `its decimal mark, grouping or digits are not those of ${locale}. Check the locale option`;
  return causeOfUnit(text) ?? (isDigitsAndMarks ? invalid(misfit) : causeOfNumber(text));
}

export function causeOfLocalDate(_kind: ScalarShape["kind"], text: string, locale: string): Cause {
  if (!conventionsOf(locale) && !/^\d{4}-\d\d-\d\d/.test(text)) {
    return invalid(
      `the calendar of ${locale} is not Gregorian. ${WRITE_ISO}, or add -u-ca-gregory to the locale option`,
    );
  }
  const readings = readingsOf(text, locale);
  if (readings.some((reading) => dateFrom(reading))) {
    return invalid(`it reads as two different days in the locale ${locale}. Write the month's name`);
  }
  const folded = fold(text, locale);
  const [closest] = [...readings.filter(({ year, month, day }) => isCalendarDay(year, month, day)), ...readings];
  if (closest && closest.month > 12 && YEAR_LAST.test(folded)) {
    return invalid(`there is no such day in the day and month order of ${locale}. Check the locale option`);
  }
  if (closest) return causeOfDay(closest);
  return causeOfAnyLocale(folded) ?? invalid(`it is in no form of ${locale}. ${WRITE_ISO}, or check the locale option`);
}
