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
export {
  causeOfAnyDuration as $anyDurationCause,
  causeOfByteSize as $byteSizeCause,
  causeOfDuration as $durationCause,
  causeOfFile as $fileCause,
  causeOfLocalQuantity as $localQuantityCause,
  causeOfUnixMillis as $unixMillisCause,
  causeOfUnixSeconds as $unixSecondsCause,
} from "./errors/unit-causes.js";
export {
  charCause as $charCause,
  dateCause as $dateCause,
  integerCause as $integerCause,
  urlCause as $urlCause,
  uuidCause as $uuidCause,
} from "./errors/built-in-causes.js";
export { causeOfNumber as $numberCause } from "./errors/numeral-causes.js";
export { parseBlob as $blob, parseFile as $file } from "./scalars/file.js";
export { parseFlags as $flags } from "./scalars/flags.js";
export { parseFloat32 as $float32 } from "./scalars/float32.js";
export { readInteger as $integer } from "./scalars/integer.js";
export {
  parseLocalDate as $commonLocalDate,
  plainDateText as $plainDateText,
  respellRareLocalDate as $respellLocalDate,
} from "./locale/local-date.js";
export { plainNumeral as $plainNumeral, plainQuantity as $plainQuantity } from "./locale/numeral.js";
export { checkLocale as $checkLocale, localSeparatorOf as $localSeparator } from "./locale/symbols.js";
export { checkZone as $checkZone, parseZonedDate as $commonZonedDate, zoneOf as $zoneOf } from "./locale/zone.js";
export { quotient as $quotient, readNumber as $number, withSuffix as $withSuffix } from "./scalars/number.js";
export { refuse as $refuse } from "./setup-error.js";
export { parseChar as $char, parseString as $string } from "./scalars/string.js";
export { isMissing as $isMissing, parseUnknown as $unknown, trimmedTextOf as $trimmed } from "./scalars/text.js";
export { parseByteSize as $byteSize } from "./scalars/units/byte-size.js";
export { parseDuration as $duration, respellRareDuration as $respellDuration } from "./scalars/units/duration.js";
export { parseUnixMillis as $unixMillis, parseUnixSeconds as $unixSeconds } from "./scalars/units/unix-time.js";
export { parseUrl as $url } from "./scalars/url.js";
export { parseUuid as $uuid } from "./scalars/uuid.js";

// Records, lists and unions.
export {
  checkFields as $checkFields,
  checkSource as $checkSource,
  hasOnlySource as $hasOnlySource,
  isLoose as $isLoose,
  needsWalker as $needsWalker,
  orUndefined as $orUndefined,
  read as $read,
  readField as $readField,
  readOr as $readOr,
} from "./read/calls.js";
export {
  endOf as $endOf,
  integerAt as $integerCell,
  isoDateAt as $isoDateCell,
  numberAt as $numberCell,
  separatorOf as $separatorOf,
  stopsAt as $cellStopsAt,
  textAt as $textCell,
} from "./read/cells.js";
export { copy as $copy, defineField as $defineField, ownField as $ownField } from "./read/copy.js";
export { entriesOf as $dictionaryEntries } from "./read/dictionary.js";
export { bindWithOptions as $bindWithOptions, isListedAsMissing as $isListedAsMissing } from "./read/field-options.js";
export { growthWatcher as $growthWatcher } from "./read/growth.js";
export { plainPiecesOf as $plainPieces, splitAt as $splitAt } from "./read/items.js";
export { JSON_NUMBERS as $jsonNumbers, readUnknown as $readUnknown } from "./read/json.js";
export {
  hasPathKeys as $hasPathKeys,
  isPlainText as $isPlainText,
  pathValuesOf as $pathValues,
  plannedKeysOf as $plannedKeys,
} from "./read/key-plan.js";
export { exactValuesOf as $exactValues } from "./read/keyed.js";
export { listShape as $listShape } from "./read/list.js";
export { LOOSE_KEYS as $looseMatching } from "./read/loose.js";
export { hasLeadingZero as $hasLeadingZero } from "./read/merits.js";
export { fillFromPaths as $fillFromPaths } from "./read/paths.js";
export { recordShape as $recordShape } from "./read/record.js";
export { sharedShape as $shape } from "./read/shape.js";
export { ENV as $envSource } from "./read/sources/env.js";
export { FLAT_FORM as $flatFormSource, FORM as $formSource } from "./read/sources/form.js";
export { FLAT_TABLE as $flatTableSource, TABLE as $tableSource } from "./read/sources/table.js";
export { beforeZero as $beforeZero, readScalar as $readScalar } from "./read/special-reads.js";
export { unionShape as $unionShape } from "./read/union.js";
export { INVALID as $invalid } from "./read/walk.js";

// Whole files.
export { readTable as $readTable, streamTable as $streamTable } from "./table/calls.js";
export { integerIn as $integerIn, isoDateIn as $isoDateIn, numberIn as $numberIn } from "./table/cells.js";
export { decimalMarkOf as $decimalMarkOf, localDateIn as $localDateIn } from "./table/local-cells.js";
export { readCell as $tableCell } from "./table/rows.js";
export { textIn as $textIn } from "./table/scanner.js";

// Queries.
export { isBlank as $isBlank } from "./read/sources/form.js";
export {
  jsonObjectOf as $jsonObject,
  paramsOf as $queryParams,
  QUERY as $querySource,
  startsAsJsonObject as $startsAsJsonObject,
} from "./read/sources/query.js";
export {
  fullestOf as $fullest,
  listOf as $queryList,
  recordOf as $queryRecord,
  withEntries as $withEntries,
  withoutPaths as $withoutPaths,
} from "./query/groups.js";
export {
  dateText as $dateText,
  durationText as $durationText,
  hasOwnText as $hasOwnText,
  numberText as $numberText,
  ownText as $ownText,
  plainText as $plainText,
  unixMillisText as $unixMillisText,
  unixSecondsText as $unixSecondsText,
} from "./query/texts.js";
export { entriesOf as $queryEntries, queryOf as $queryOf } from "./query/write.js";
export { tagOf as $tagOf } from "./scalars/text.js";

// Issues.
export {
  checkInstances as $checkDefaultInstances,
  dropPartialDefault as $dropPartialDefault,
} from "./errors/defaults.js";
export { reworded as $reworded, verified as $verified } from "./errors/wording.js";
export {
  judge as $judge,
  judgeField as $judgeField,
  startReport as $startReport,
  verdictOf as $verdictOf,
  standardOf as $standard,
  valueOrThrow as $valueOfVerdict,
} from "./errors/report.js";
export {
  causeOfBlankElement as $blankElementCause,
  causeOfDecimalPoint as $decimalPointCause,
  labelOf as $labelOf,
} from "./errors/source-words.js";
export {
  causeOfDictionary as $explainDictionary,
  causeOfList as $explainList,
  causeOfMembers as $explainMembers,
  causeOfPaths as $pathsCause,
  causeOfRecord as $explainRecord,
  causeOfUnion as $explainUnion,
  readLocalList as $readLocalList,
} from "./errors/structure-causes.js";

// JSON Schema.
export {
  objectSchema as $objectSchema,
  orNull as $orNull,
  placeIn as $placeIn,
  recordSchema as $recordSchema,
  refuseOutput as $refuseOutput,
  renamedRecordSchema as $renamedRecordSchema,
  tupleSchema as $tupleSchema,
  withJsonSchema as $withJsonSchema,
} from "./errors/json-schema.js";
export { wholeOf as $whole } from "./read/walk.js";

/** For a file that declares its own `Date`, `Math` or the like. */
export const $globals = globalThis;
