// Why a text is no `IsoDate`, or no value of a Temporal type. No text here may hold an example value.
import { parseDate } from "../scalars/date/date.js";
import { readDayAlone } from "../scalars/date/iso-date.js";
import { TIME_OF_DAY, YEAR_AND_MONTH } from "../scalars/date/temporal.js";
import { dateCause } from "./built-in-causes.js";
import { invalid, type Cause } from "./cause.js";

export function causeOfIsoDate(text: string): Cause {
  return parseDate(text) ? invalid("it has a time or a zone. Write the day alone") : dateCause(text);
}

export function causeOfPlainDateTime(text: string): Cause {
  if (readDayAlone(text)) return invalid("it has no time");
  return parseDate(text) ? invalid("it has a zone. To read one, use Temporal.Instant") : dateCause(text);
}

export function causeOfPlainTime(text: string): Cause {
  return invalid(TIME_OF_DAY.test(text) ? "there is no such time" : "it is in no known form. Write it as HH:MM");
}

export function causeOfPlainYearMonth(text: string): Cause {
  return invalid(YEAR_AND_MONTH.test(text) ? "there is no such month" : "it is in no known form. Write it as YYYY-MM");
}
