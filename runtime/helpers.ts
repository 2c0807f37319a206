// What emitted code imports. Programs compiled by one release run on every later one, so a helper's name, arguments
// and meaning never change. Each parser takes any input and gives a value or `undefined`.
export { parseBigInt as $bigint } from "./scalars/bigint.js";
export { parseBoolean as $boolean } from "./scalars/boolean.js";
export { tablesFor as $choiceTables } from "./scalars/choice.js";
export {
  hasOverride as $hasOverride,
  parseCustom as $custom,
  parseCustoms as $customs,
  parseOverridden as $override,
  registeredParser as $registered,
  registeredParserFor as $registeredFor,
  registerParser as $register,
} from "./scalars/custom.js";
export {
  parseDateNotingRare as $date,
  parseDecimalNotingGrowth as $decimal,
  parseLocalDateNotingRare as $localDate,
  parseZonedDateNotingRare as $zonedDate,
} from "./compat/scalars.js";
export {
  hasLength as $hasLength,
  isEmail as $isEmail,
  isUrl as $isUrl,
  matchesPattern as $matchesPattern,
  parseShortText as $shortText,
  parseTrimmed as $trimmedString,
} from "./scalars/checked-text.js";
export { matchesTemplate as $matchesTemplate } from "./scalars/template.js";
export {
  causeOfEmail as $emailCause,
  causeOfLength as $lengthCause,
  causeOfLongText as $longTextCause,
  causeOfMismatch as $mismatchCause,
  causeOfUrlText as $urlTextCause,
} from "./errors/text-causes.js";
export { parseIsoDate as $isoDate } from "./scalars/date/iso-date.js";
export {
  parseInstant as $instant,
  parsePlainDate as $plainDate,
  parsePlainDateTime as $plainDateTime,
  parsePlainTime as $plainTime,
  parsePlainYearMonth as $plainYearMonth,
} from "./scalars/date/temporal.js";
export {
  causeOfIsoDate as $isoDateCause,
  causeOfPlainDateTime as $plainDateTimeCause,
  causeOfPlainTime as $plainTimeCause,
  causeOfPlainYearMonth as $plainYearMonthCause,
} from "./errors/day-causes.js";
export { parseCommonDate as $commonDate } from "./scalars/date/date.js";
export { respellRareDate as $respellDate } from "./scalars/date/spellings.js";
export { compareDecimals as $compareDecimals, parseDecimal as $plainDecimal } from "./scalars/decimal.js";
export {
  causeOfLocalDate as $localDateCause,
  causeOfLocalDay as $localDayCause,
  causeOfLocalNumeral as $localNumeralCause,
} from "./errors/local-causes.js";
export { causeOfDictionaryKeys as $dictionaryCause, causeOfListKeys as $listCause } from "./errors/key-causes.js";
export {
  causeOfAnyDuration as $anyDurationCause,
  causeOfByteSize as $byteSizeCause,
  causeOfDuration as $durationCause,
  causeOfFile as $fileCause,
  causeOfLocalQuantity as $localQuantityCause,
  causeOfUnixMillis as $unixMillisCause,
  causeOfUnixSeconds as $unixSecondsCause,
} from "./errors/unit-causes.js";
export { schemaOfBare as $schema, valueOrThrowOfBare as $valueOrThrow } from "./errors/bare-shapes.js";
export {
  charCause as $charCause,
  dateCause as $dateCause,
  integerCause as $integerCause,
  urlCause as $urlCause,
  uuidCause as $uuidCause,
} from "./errors/built-in-causes.js";
export { checkInstances as $checkInstances } from "./errors/defaults.js";
export { examineRecord as $examineRecord } from "./errors/examine-record.js";
export { examineSequence as $examineSequence } from "./errors/examine-sequence.js";
export { examineUnion as $examineUnion } from "./errors/examine-union.js";
export { causeOfNumber as $numberCause } from "./errors/numeral-causes.js";
export { standardOf as $standard, valueOrThrow as $orThrow, verdictOf as $verdict } from "./errors/verdicts.js";
export { parseBlob as $blob, parseFile as $file } from "./scalars/file.js";
export { parseFlags as $flags } from "./scalars/flags.js";
export { parseFloat32 as $float32 } from "./scalars/float32.js";
export { readInteger as $integer } from "./scalars/integer.js";
export { readNumericElements as $numericElements, readNumericItems as $numericItems } from "./locale/items.js";
export { readLocalJson as $localJson } from "./locale/json.js";
export {
  parseLocalDate as $commonLocalDate,
  plainDateText as $plainDateText,
  respellRareLocalDate as $respellLocalDate,
} from "./locale/local-date.js";
export { plainNumeral as $plainNumeral, plainQuantity as $plainQuantity } from "./locale/numeral.js";
export { checkLocale as $checkLocale } from "./locale/symbols.js";
export { checkZone as $checkZone, parseZonedDate as $commonZonedDate, zoneOf as $zoneOf } from "./locale/zone.js";
export { quotient as $quotient, readNumber as $number, withSuffix as $withSuffix } from "./scalars/number.js";
export { entriesOf as $entries } from "./paths/dictionary.js";
export { hasPathKeys as $hasPathKeys, readPaths as $paths } from "./paths/paths.js";
export { refuse as $refuse } from "./setup-error.js";
export {
  canParseConfigured as $canParseConfigured,
  toConfigured as $toConfigured,
  tryConfigured as $tryConfigured,
} from "./sources/calls.js";
export { configure as $configure, isConfigured as $isConfigured } from "./sources/configure.js";
export { ENV as $env } from "./sources/env.js";
export { FORM as $form } from "./sources/form.js";
export { TABLE as $table } from "./sources/table.js";
export { parseChar as $char, parseString as $string } from "./scalars/string.js";
export {
  cursor as $cursor,
  endOf as $endOf,
  isoDateAt as $isoDateAt,
  separatorOf as $separatorOf,
  stopsAt as $stopsAt,
  textAt as $textAt,
} from "./structures/cells.js";
export { copy as $copy, defineField as $defineField, ownField as $ownField } from "./structures/copy.js";
export { parseDictionary as $dictionary } from "./structures/assemble.js";
export { readElements as $elements, unpackSet as $unpackSet } from "./structures/elements.js";
export {
  looseKeysOf as $looseKeys,
  readExactFields as $exactFields,
  readFields as $fields,
} from "./structures/fields.js";
export { growthLimit as $growthLimit, hasOutgrown as $hasOutgrown } from "./structures/growth.js";
export { readItems as $items } from "./structures/items.js";
export { integerAt as $integerAt, numberAt as $numberAt } from "./structures/numeric-cells.js";
export { sharedShape as $shape } from "./structures/shape.js";
export { isMissing as $isMissing, parseUnknown as $unknown, trimmedTextOf as $trimmed } from "./scalars/text.js";
export { parseBestFit as $bestFit } from "./unions/best-fit.js";
export { further as $further, markFurther as $markFurther, tookFurther as $tookFurther } from "./unions/further.js";
export { hasLeadingZero as $hasLeadingZero } from "./unions/loss.js";
export { parseByteSize as $byteSize } from "./scalars/units/byte-size.js";
export { parseDuration as $duration, respellRareDuration as $respellDuration } from "./scalars/units/duration.js";
export { parseUnixMillis as $unixMillis, parseUnixSeconds as $unixSeconds } from "./scalars/units/unix-time.js";
export { parseUrl as $url } from "./scalars/url.js";
export { parseUuid as $uuid } from "./scalars/uuid.js";

/** For a file that declares its own `Date`, `Math` or the like. */
export const $globals = globalThis;
