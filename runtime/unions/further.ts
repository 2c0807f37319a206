// Some readings are a last resort in a union: `Date | string` keeps the text of a git date, and `number | string` that
// of `(3.3)`. A parser notes here that it took one, so that a union at any height can first ask its other members.

let count = 0;

/** Gives the value back, and notes that it is a further reading if there is one. */
export function further<Value>(value: Value): Value {
  if (value !== undefined) count++;
  return value;
}

export function markFurther(): number {
  return count;
}

/** Whether a further reading was taken since the mark. It is then forgotten. */
export function tookFurther(mark: number): boolean {
  const took = count !== mark;
  count = mark;
  return took;
}
