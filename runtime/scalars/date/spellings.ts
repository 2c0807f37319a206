// What other tools print is rewritten in the plain grammar, which then checks the day, the weekday and the time.
// Each pattern is anchored or has a bounded length, so time stays linear.
import { MAX_TEXT_LENGTH } from "../text.js";

/** Most refused texts have neither a time nor a zone, and need none of the work below. */
const TIME_OR_ZONE = /\d[:t]\d|gmt|utc/i;
const BASIC_ISO = /^(\d{4})(\d\d)(\d\dt\d\d)(\d\d)/i;
const BASIC_SECONDS = /(t\d\d:\d\d)(?=\d\d)/i;
const SERVER_LOG = /^(\d\d)\/(\w{3})\/(\d{4}):/;
const DECIMAL_COMMA = /(:\d\d:\d\d),(?=\d)/;
const YEAR_AFTER_TIME = /^([^:]+)( \d\d?:.+?)( \d{4})(?!\S)/;
const SHORT_OFFSET = /(?:gmt|utc)[+\u2212-](?=\d(?!\d))/i;
/** Only RFC 5322's own form says that CST is Chicago's time, and not China's or Cuba's. */
const MAIL_ZONE = /^((?:\w{3},\s*)?\d\d?\s+\w{3}\s+\d{4}\s+\d\d:\d\d(?::\d\d)?\s+)(?:ut|([ecmp][sd])t)(?!\S)/i;
/** Eastern, Central, Mountain and Pacific, each an hour west of the last. */
const US_ZONES = "ecmp";

/** Where a zone has no name, Go repeats the offset. */
const NAME_AFTER_OFFSET = /^([^:]+:[^+\u2212-]+([+\u2212-]\d\d?)((?::?\d\d)?)) (?:[A-Z]{3,5}|\2\3?)$/;
/** `UTC (+1)` may not mean UTC. RFC 9557 forbids skipping a tag that starts with `[!`, and none is checked here. */
const BRACKETS =
  /^([^:]+:[^([+\u2212-]+(?:[+\u2212-][\d:]{1,5}|(?:z|gmt|utc)(?!\s*\(.*\d)))\s*(?:\(.+\)|(?:\[[^![\]]+\])+)$/i;
/** `10:00-11:00 CET` may be a range of hours, and `+0100 UTC` names two zones. */
const DOUBTFUL_OFFSET =
  /^[^:]*[^\dt:]\d\d?:\d\d(?: ?[ap]m)?[\u2212-]\d\d:\d\d\s*[(a-z]|[+\u2212-][0:]*[1-9][\d:]{0,4} (?:utc|gmt)$/i;
const ERA_OR_HALF = /\b(?:[ap]\.? ?m|a\.?d|b\.?c|b?\.?c\.?e|anno|era|chr(?:ist)?)\b/i;

/** The common spelling of a date that has a rare one, and `undefined` for any other input. */
export function respellRareDate(input: unknown): string | undefined {
  const text = typeof input === "string" && input.length <= MAX_TEXT_LENGTH ? input.trim() : "";
  const common = respellDate(text);
  return common === text ? undefined : common;
}

/** `text` is trimmed. It comes back as it is where it has no further spelling. */
export function respellDate(text: string): string {
  if (!TIME_OR_ZONE.test(text)) return text;
  return withoutZoneName(
    text
      .replace(BASIC_ISO, "$1-$2-$3:$4")
      .replace(BASIC_SECONDS, "$1:")
      .replace(SERVER_LOG, "$1 $2 $3 ")
      .replace(DECIMAL_COMMA, "$1.")
      .replace(MAIL_ZONE, withMailOffset)
      // After the mail form, which `5 Mar 22:07:09 CST 2024` would otherwise come to have.
      .replace(YEAR_AFTER_TIME, "$1$3$2")
      .replace(SHORT_OFFSET, "$&0"),
  );
}

/** Drops a zone's name only where an offset stands beside it. */
export function withoutZoneName(text: string): string {
  const [, kept = text] = NAME_AFTER_OFFSET.exec(text) ?? BRACKETS.exec(text) ?? [];
  return ERA_OR_HALF.test(text.slice(kept.length)) || (kept !== text && DOUBTFUL_OFFSET.test(text)) ? text : kept;
}

function withMailOffset(_whole: string, start: string, name = ""): string {
  const [region, season] = name.toLowerCase();
  return `${start}-0${region ? US_ZONES.indexOf(region) + (season === "d" ? 4 : 5) : 0}`;
}
