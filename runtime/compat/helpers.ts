// What only the code of earlier releases imports. Nothing but `index.ts` may import this folder.
export {
  cursor as $cursor,
  integerAt as $integerAt,
  isoDateAt as $isoDateAt,
  numberAt as $numberAt,
  stopsAt as $stopsAt,
  textAt as $textAt,
} from "./cells.js";
export {
  further as $further,
  growthLimit as $growthLimit,
  hasOutgrown as $hasOutgrown,
  markFurther as $markFurther,
  tookFurther as $tookFurther,
} from "./counters.js";
export {
  looseKeysOf as $looseKeys,
  readElements as $elements,
  readExactFields as $exactFields,
  readFields as $fields,
  readItems as $items,
  readLocalJson as $localJson,
  readNumericElements as $numericElements,
  readNumericItems as $numericItems,
  unpackSet as $unpackSet,
} from "./inputs.js";
export {
  parseDateNotingRare as $date,
  parseDecimalNotingGrowth as $decimal,
  parseLocalDateNotingRare as $localDate,
  parseZonedDateNotingRare as $zonedDate,
} from "./scalars.js";
export {
  canParseConfigured as $canParseConfigured,
  configure as $configure,
  readPaths as $paths,
  schemaOfOld as $schema,
  toConfigured as $toConfigured,
  tryConfigured as $tryConfigured,
  UNUSED as $checkInstances,
  UNUSED as $dictionaryCause,
  UNUSED as $entries,
  UNUSED as $env,
  UNUSED as $examineRecord,
  UNUSED as $examineSequence,
  UNUSED as $examineUnion,
  UNUSED as $form,
  UNUSED as $listCause,
  UNUSED as $table,
  valueOfOld as $bestFit,
  valueOfOld as $dictionary,
  valueOfOldOrThrow as $orThrow,
  valueOfOldOrThrow as $valueOrThrow,
  verdictOfOld as $verdict,
} from "./shapes.js";
export { needsWalker as $isConfigured } from "../read/calls.js";
