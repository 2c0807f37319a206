// What emitted code imports. Programs compiled by one release run on every later one, so a helper's name, arguments
// and meaning never change. Each parser takes any input and gives a value or `undefined`.
export { parseBigInt as $bigint } from "./bigint.js";
export { parseBoolean as $boolean } from "./boolean.js";
export { parseChar as $char } from "./char.js";
export { parseDate as $date } from "./date/date.js";
export { parseDecimal as $decimal } from "./decimal.js";
export { parseFlags as $flags } from "./flags.js";
export { parseFloat32 as $float32 } from "./float32.js";
export { readInteger as $integer } from "./integer.js";
export { readNumber as $number } from "./number.js";
export { refuse as $refuse } from "./setup-error.js";
export { parseString as $string } from "./string.js";
export { isMissing as $isMissing, trimmedTextOf as $trimmed } from "./text.js";
export { parseUrl as $url } from "./url.js";
export { parseUuid as $uuid } from "./uuid.js";

/** For a file that declares its own `Date`, `Math` or the like. */
export const $globals = globalThis;
