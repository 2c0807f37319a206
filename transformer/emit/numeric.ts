import type { Numeric, Range } from "../description.js";
import { defineParser, type Context } from "./context.js";
import { literal } from "./source.js";

const HELPERS = {
  integer: "$integer",
  number: "$number",
  float32: "$float32",
  bigint: "$bigint",
  decimal: "$decimal",
} as const;

export function emitNumeric(context: Context, type: Numeric): string {
  const read = `${context.scope.helper(HELPERS[type.kind])}(input)`;
  const general = type.range
    ? `const value = ${read};
       return value !== undefined && ${within(type, type.range)} ? value : fallback;`
    : `return ${read} ?? fallback;`;
  return defineParser(context, type, `${fastPath(type)}\n${general}`);
}

function fastPath(type: Numeric): string {
  switch (type.kind) {
    case "integer":
      return scanInteger(accept(type, "start ? 0 - digits : digits"));
    case "bigint":
      return scanInteger(accept(type, "BigInt(start ? -digits : digits)"));
    case "number":
      return scanDecimal(
        15,
        "// Up to 15 digits and their power of ten are exact as doubles, so the one division rounds correctly.",
        accept(type, "start ? -magnitude : magnitude"),
      );
    case "float32":
      // A quotient with k decimals that is not halfway between two singles is at least 1 / (5^k * 2^25) of its size
      // away from there. For k <= 12 that exceeds the 2^-53 by which the division can move it.
      return scanDecimal(
        13,
        "// With up to 12 decimals the exact division never rounds onto a tie between singles, so rounding twice is safe.",
        accept(type, "Math.fround(start ? -magnitude : magnitude)"),
      );
    case "decimal":
      return "";
  }
}

function scanInteger(finish: string): string {
  return `
    // Up to 15 digits stay below 2^53, so the sum is exact.
    if (typeof input === "string" && input.length > 0 && input.length <= 15) {
      const start = input.charCodeAt(0) === 45 ? 1 : 0;
      let index = start, digits = 0;
      for (; index < input.length; index++) {
        const code = input.charCodeAt(index);
        if (code >= 48 && code <= 57) digits = digits * 10 + (code - 48);
        else if (code > 32 && code < 127 && code !== 43) return fallback;
        else break;
      }
      if (index === input.length && index > start) {
        ${finish}
      }
    }`;
}

function scanDecimal(maxLength: number, whyExact: string, finish: string): string {
  return `
    ${whyExact}
    if (typeof input === "string" && input.length > 0 && input.length <= ${maxLength}) {
      const start = input.charCodeAt(0) === 45 ? 1 : 0;
      let index = start, digits = 0, scale = 0;
      for (; index < input.length; index++) {
        const code = input.charCodeAt(index);
        if (code >= 48 && code <= 57) {
          digits = digits * 10 + (code - 48);
          scale *= 10;
        } else if (code === 46 && scale === 0 && index > start) scale = 1;
        else if (code > 57 && code < 127 && (code | 32) !== 101) return fallback;
        else break;
      }
      if (index === input.length && index > start) {
        const magnitude = scale > 1 ? digits / scale : digits;
        ${finish}
      }
    }`;
}

function accept(type: Numeric, value: string): string {
  if (!type.range) return `return ${value};`;
  return `const scanned = ${value};
          return ${within(type, type.range, "scanned")} ? scanned : fallback;`;
}

function within(type: Numeric, { min, max }: Range, value = "value"): string {
  const bound = (limit: number | bigint): string => {
    const isExactAsNumber = type.kind !== "bigint" && Number.isSafeInteger(Number(limit));
    return literal(isExactAsNumber ? Number(limit) : limit);
  };
  return `${value} >= ${bound(min)} && ${value} <= ${bound(max)}`;
}
