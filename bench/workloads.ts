export type Work = "integers" | "prices" | "dates";
export type Contender = Partial<Record<Work, (input: string) => unknown>>;

export interface Workload {
  work: Work;
  title: string;
  builtIn: string;
  texts: string[];
}

const COUNT = 50_000;

let state = 2013;
/** A seeded number from 0 up to 1, so that every run parses the same texts. */
function random(): number {
  state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
  return state / 2 ** 32;
}

const below = (limit: number): number => Math.floor(random() * limit);
const many = (make: () => string): string[] => Array.from({ length: COUNT }, make);

const integer = (): string => String(below(10 ** (1 + below(8))));
const price = (): string => (below(1_000_000) / 100).toFixed(2);
const date = (): string => new Date(below(2_000_000_000) * 1000 + below(1000)).toISOString();

export const WORKLOADS: Workload[] = [
  { work: "integers", title: "Integers of 1 to 8 digits", builtIn: "parseInt", texts: many(integer) },
  { work: "prices", title: "Prices", builtIn: "Number", texts: many(price) },
  { work: "dates", title: "ISO dates", builtIn: "new Date", texts: many(date) },
];
