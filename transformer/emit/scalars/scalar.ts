import { parseDecimal } from "../../../runtime/scalars/decimal.js";
import type { Scalar } from "../../describe/description.js";
import { SCALARS, type Range } from "../../describe/scalars.js";
import { emitBoolean } from "./boolean.js";
import { defineParser, type Context } from "../context.js";
import { emitRead } from "./read.js";
import { scanDouble, scanInteger, scanPlainDecimal, scanSingle, type Accept } from "./scans.js";
import { literal } from "../source.js";
import { emitText } from "./text.js";

export function emitScalar(context: Context, type: Scalar): string {
  if (type.text) return emitText(context, type);
  if (SCALARS[type.kind].scan === "boolean") return emitBoolean(context, type);
  const read = emitRead(context, type);
  const general = type.range
    ? `const value = ${read};
       return value !== undefined && ${within(context, type, type.range, "value")} ? value : fallback;`
    : `return ${read} ?? fallback;`;
  return defineParser(context, type, `${fastPath(context, type)}\n${general}`);
}

function fastPath(context: Context, type: Scalar): string {
  const accept: Accept = (value) =>
    type.range
      ? `const scanned = ${value};\nreturn ${within(context, type, type.range, "scanned")} ? scanned : fallback;`
      : `return ${value};`;
  switch (SCALARS[type.kind].scan) {
    case "integer":
      return scanInteger(accept);
    case "bigint":
      return scanInteger((value) => accept(`BigInt(${value})`));
    case "double":
      return scanDouble(context.scope.helper("$quotient"), context.scope.helper("$withSuffix"), accept);
    case "single":
      return scanSingle(accept);
    case "decimal":
      return scanPlainDecimal(accept);
    case "string":
      return `if (typeof input === "string") return input === "" ? fallback : input;`;
    default:
      return "";
  }
}

function within({ scope }: Context, type: Scalar, { min, max }: Range, value: string): string {
  const test = (operator: string, limit: number | bigint): string[] => {
    if (limit === (operator === ">=" ? -Infinity : Infinity)) return [];
    if (type.kind === "decimal")
      return [
        `${scope.helper("$compareDecimals")}(${value}, ${literal(parseDecimal(String(limit)) ?? "0")}) ${operator} 0`,
      ];
    const isExactAsNumber = type.kind !== "bigint" && Number.isSafeInteger(Number(limit));
    return [`${value} ${operator} ${literal(isExactAsNumber ? Number(limit) : limit)}`];
  };
  return [...test(">=", min), ...test("<=", max)].join(" && ") || "true";
}
