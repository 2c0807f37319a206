import { parseDecimal } from "../../runtime/decimal.js";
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
       return value !== undefined && ${within(context, type, type.range, "value")} ? value : fallback;`
    : `return ${read} ?? fallback;`;
  return defineParser(context, type, `${fastPath(context, type)}\n${general}`);
}

function fastPath(context: Context, type: Numeric): string {
  switch (type.kind) {
    case "integer":
      return scanInteger(accept(context, type, "start ? 0 - digits : digits"));
    case "bigint":
      return scanInteger(accept(context, type, "BigInt(start ? -digits : digits)"));
    case "number":
      return scanDecimal(
        15,
        "// Up to 15 digits and their power of ten are exact as doubles, so the one division rounds correctly.",
        accept(context, type, "start ? -magnitude : magnitude"),
      );
    case "float32":
      // A quotient with k decimals that is not halfway between two singles is at least 1 / (5^k * 2^25) of its size
      // away from there. For k <= 12 that exceeds the 2^-53 by which the division can move it.
      return scanDecimal(
        13,
        "// With up to 12 decimals the exact division never rounds onto a tie between singles, so rounding twice is safe.",
        accept(context, type, "Math.fround(start ? -magnitude : magnitude)"),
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

function accept(context: Context, type: Numeric, value: string): string {
  if (!type.range) return `return ${value};`;
  return `const scanned = ${value};
          return ${within(context, type, type.range, "scanned")} ? scanned : fallback;`;
}

function within({ scope }: Context, type: Numeric, { min, max }: Range, value: string): string {
  const test = (operator: string, limit: number | bigint): string[] => {
    if (limit === (operator === ">=" ? -Infinity : Infinity)) return [];
    if (type.kind === "decimal")
      return [`${scope.helper("$compareDecimals")}(${value}, ${literal(parseDecimal(limit) ?? "0")}) ${operator} 0`];
    const isExactAsNumber = type.kind !== "bigint" && Number.isSafeInteger(Number(limit));
    return [`${value} ${operator} ${literal(isExactAsNumber ? Number(limit) : limit)}`];
  };
  return [...test(">=", min), ...test("<=", max)].join(" && ") || "true";
}
