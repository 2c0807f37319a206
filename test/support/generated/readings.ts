// To TypeScript `{ b: 1 }` is a `{ a?: Int }`, but a parser drops `b`. This tells such values from the exact ones.

/** Whether one way of holding the value declares each of its keys, at every depth. */
export function holdsExactly(type, value): boolean {
  return type.holds(value) && type.readings(value).some((read) => pathsOf(value).every((path) => read.includes(path)));
}

export const combined = (lefts: string[][], rights: string[][]) =>
  lefts.flatMap((left) => rights.map((right) => [...left, ...right]));

export function readingsOfParts(container, typeAt): string[][] {
  return Object.entries(container)
    .filter(([key]) => typeAt(key))
    .map(([key, part]) =>
      typeAt(key)
        .readings(part)
        .map((paths) => under(key, paths)),
    )
    .reduce(combined, [[]]);
}

const under = (key: string, paths: string[]) => [key, ...paths.map((path) => `${key}.${path}`)];

function pathsOf(value): string[] {
  if (value instanceof Set) return pathsOf([...value]);
  if (!Array.isArray(value) && value?.constructor !== Object) return [];
  return Object.entries(value).flatMap(([key, part]) => under(key, pathsOf(part)));
}
