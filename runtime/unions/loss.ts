/** Whether a number that is read from this input loses a zero that may matter, as in a postcode. `0.5` has none. */
export function hasLeadingZero(input: unknown): boolean {
  if (typeof input !== "string") return false;
  const first = input.charCodeAt(0);
  return (first < 49 || first > 57) && /^\s*[+\u2212-]?0\d/.test(input);
}
