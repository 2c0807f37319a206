/** An unsigned decimal numeral, and the size of its unit. */
export type Term = [numeral: string, unit: number | bigint];

/** The sum of the terms with no rounding, as `scaled / 10 ** scale`. */
export function exactSum(terms: Term[]): { scaled: bigint; scale: number } {
  const scale = Math.max(...terms.map(([numeral]) => numeral.split(".")[1]?.length ?? 0));
  let scaled = 0n;
  for (const [numeral, unit] of terms) {
    const [whole = "", fraction = ""] = numeral.split(".");
    // eslint-disable-next-line inline-parse/no-raw-parse -- each caller's pattern has checked the digits
    scaled += BigInt(whole + fraction.padEnd(scale, "0")) * BigInt(unit);
  }
  return { scaled, scale };
}
