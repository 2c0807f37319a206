/* eslint-disable inline-parse/no-raw-parse -- each text is digits that a pattern here has matched */
import type { Clock } from "./calendar.js";

const TIME = /^(?:t|,?\s+(?:at\s+)?)(\d\d?):(\d\d)(?::(\d\d)(?:\.(\d+))?)?(?:\s*([ap])m)?/;
const ZONE = /^\s*(?:z|utc|gmt|(?:utc|gmt)?([+\u2212-])(\d\d)(?::?(\d\d))?)$/;
// `Date.prototype.toString` ends with the zone's name in brackets, in the machine's language.
const NAMED_ZONE = /^(\s*gmt[+-]\d{4}) \(.+\)$/;

/** Reads all that follows the day, in lower case: optionally a time, then optionally a zone. */
export function readClock(text: string): Clock | undefined {
  const [time = "", hours = "0", minutes = "0", seconds = "0", fraction = "", half] = TIME.exec(text) ?? [];
  if (+minutes > 59 || +seconds > 59 || (half ? +hours < 1 || +hours > 12 : +hours > 23)) return undefined;
  const hour = half ? (+hours % 12) + (half === "p" ? 12 : 0) : +hours;
  const sinceMidnight = ((hour * 60 + +minutes) * 60 + +seconds) * 1000 + +`${fraction}000`.slice(0, 3);
  const rest = text.slice(time.length);
  if (!rest) return [sinceMidnight];

  const [zone, sign, zoneHours = "0", zoneMinutes = "0"] = ZONE.exec(rest.replace(NAMED_ZONE, "$1")) ?? [];
  if (!zone || +zoneHours > 23 || +zoneMinutes > 59) return undefined;
  return [sinceMidnight, (sign === "+" ? 1 : -1) * (+zoneHours * 60 + +zoneMinutes)];
}
