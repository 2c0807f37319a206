/**
 * `digits / scale`, with what `text` has from `mark` to its end: an exponent, a carriage return or a space. It gives -1
 * where the general path must read the text. `digits` is below 10^9, and `scale` is a power of ten up to 10^21.
 *
 * Powers of ten up to 10^22 are exact as doubles, and so is a product or quotient of two that is again one of them. So
 * only the last operation, on `digits`, rounds.
 */
export function withSuffix(text: string, mark: number, digits: number, scale: number): number {
  const first = text.charCodeAt(mark);
  if (mark === text.length - 1) return first === 13 || first === 32 ? digits / scale : -1;
  if ((first | 32) !== 101) return -1;
  let sign = 0;
  let exponent = 0;
  for (let index = mark + 1; index < text.length; index++) {
    const code = text.charCodeAt(index);
    const digit = code - 48;
    if (digit >>> 0 < 10) exponent = exponent * 10 + digit;
    else if ((code === 45 || code === 43) && index === mark + 1 && index < text.length - 1) sign = code;
    else return -1;
  }
  if (exponent > 22) return -1;
  let power = 1;
  for (let count = 0; count < exponent; count++) power *= 10;
  if (sign === 45) return scale * power > 1e22 ? -1 : digits / (scale * power);
  return power > scale ? digits * (power / scale) : digits / (scale / power);
}
