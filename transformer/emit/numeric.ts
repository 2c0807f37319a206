import { parseDecimal } from "../../runtime/decimal.js";
import type { Numeric, Range } from "../describe/description.js";
import { defineParser, type Context } from "./context.js";
import { scanDouble, scanInteger, scanPlainDecimal, scanSingle, type Accept } from "./scans.js";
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
  const accept: Accept = (value) =>
    type.range
      ? `const scanned = ${value};\nreturn ${within(context, type, type.range, "scanned")} ? scanned : fallback;`
      : `return ${value};`;
  switch (type.kind) {
    case "integer":
      return scanInteger(accept);
    case "bigint":
      return scanInteger((value) => accept(`BigInt(${value})`));
    case "number":
      return scanDouble(context.scope.helper("$quotient"), accept);
    case "float32":
      return scanSingle(accept);
    case "decimal":
      return scanPlainDecimal(accept);
  }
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
