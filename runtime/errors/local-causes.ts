// Why a text was refused under a locale. Only the calls that may have one hold this code.
import { splitNumeral } from "../scalars/decimal.js";
import { dateFrom } from "../scalars/date/date.js";
import { isCalendarDay } from "../scalars/date/calendar.js";
import { respellDate } from "../scalars/date/spellings.js";
import { fold } from "../locale/fold.js";
import type { RegionalOptions } from "../locale/intl.js";
import { conventionsOf, plainDateText, readingsOf } from "../locale/local-date.js";
import { respell } from "../locale/numeral.js";
import { symbolsOf } from "../locale/symbols.js";
import { invalid, type Cause } from "./cause.js";
import { causeOfAnyLocale, causeOfDay, isDayInSomeOrder, mayBeLocal, WRITE_ISO } from "./date-causes.js";
import { causeOfInteger, causeOfNumber, causeOfUnit, localSpellingOf } from "./numeral-causes.js";

export function causeOfLocalNumeral(kind: string, text: string, locale: string): Cause {
  const plain = respell(text, symbolsOf(locale));
  if (plain && !/\..*\./.test(plain)) {
    return kind === "integer" || kind === "bigint" ? causeOfInteger(plain, true) : causeOfNumber(plain);
  }
  const fitsAnother = splitNumeral(text) ?? localSpellingOf(text);
  const misfit = `its decimal mark, grouping or digits are not those of ${locale}. Check the locale option`;
  return causeOfUnit(text) ?? (fitsAnother ? invalid(misfit) : causeOfNumber(text));
}

/** For a type that reads `plainDateText`. `causeOf` explains a text with no locale. */
export function causeOfLocalDay(causeOf: (text: string) => Cause, text: string, options?: RegionalOptions): Cause {
  const plain = String(plainDateText(text, options));
  return plain === "" && options?.locale ? causeOfLocalDate("date", text, options.locale) : causeOf(plain);
}

export function causeOfLocalDate(_kind: string, written: string, locale: string): Cause {
  const text = respellDate(written);
  if (!conventionsOf(locale) && !/^\d{4}-\d\d-\d\d/.test(text)) {
    return invalid(
      `the calendar of ${locale} is not Gregorian. Convert it to a Gregorian YYYY-MM-DD. Only if it is Gregorian already, add -u-ca-gregory to the locale option`,
    );
  }
  const readings = readingsOf(text, locale);
  if (readings.some((reading) => dateFrom(reading))) {
    if (conventionsOf(locale)?.isOrderGuessed) {
      return invalid(
        `it reads as two different days, since the region of ${locale} is unknown. Check the locale option`,
      );
    }
    return invalid(`it reads as two different days in the locale ${locale}. Write the month's name`);
  }
  const folded = fold(text, locale);
  const [closest] = [...readings.filter(([year, month, day]) => isCalendarDay(year, month, day)), ...readings];
  const [, month = 0] = closest ?? [];
  if (month > 12 && isDayInSomeOrder(folded)) {
    return invalid(`there is no such day in the day and month order of ${locale}. Check the locale option`);
  }
  if (closest) return causeOfDay(closest);
  const remedy = mayBeLocal(folded) ? `${WRITE_ISO}, or check the locale option` : WRITE_ISO;
  return causeOfAnyLocale(folded) ?? invalid(`it is in no form of ${locale}. ${remedy}`);
}
