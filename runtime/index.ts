export { parseBigInt } from "./scalars/bigint.js";
export { parseBoolean } from "./scalars/boolean.js";
export { canParse, parser, readTable, register, schema, streamTable, to, toOrThrow, toQuery, tryTo } from "./calls.js";
export { ParseError, type Issue } from "./errors/parse-error.js";
export { parseDate } from "./scalars/date/date.js";
export { parseInteger } from "./scalars/integer.js";
export { parseNumber } from "./scalars/number.js";
// TypeScript 4.9 cannot read `export type *`.
export * from "./options.js";
export * from "./reified.js";
export { SetupError } from "./setup-error.js";
export * from "./types.js";
export { onUntransformed } from "./untransformed.js";
export { parseUuid } from "./scalars/uuid.js";

/** @internal */
export * from "./helpers.js";
/** @internal */
export * from "./compat/helpers.js";
