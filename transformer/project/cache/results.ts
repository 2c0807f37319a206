// What was worked out for single files, kept on disk. An entry holds while the summary's id and its own sources do.
import { hashOf, type Store } from "./store.js";
import type { Summary } from "./summary.js";

interface Entry<Value> {
  key: string;
  /** The files that can change the value by an edit which leaves their outline alone. */
  sources: string[];
  value: Value;
}

/** One question about one file. */
export interface Query {
  /** Tells apart the results of one file. */
  job: string;
  name: string;
  /** The file's text as the host gave it, which an earlier plugin may have changed. */
  code: string;
}

export function readResult<Value>(store: Store, summary: Summary, query: Query): { value: Value } | undefined {
  const entry = store.read<Entry<Value>>(`${query.job} ${query.name}`);
  return entry && entry.key === keyOf(summary, query, entry.sources) ? entry : undefined;
}

export function writeResult(store: Store, summary: Summary, query: Query, from: string[], value: unknown): void {
  if (!summary.surroundings.isTrusted || !(query.name in summary.files)) return;
  const sources = [query.name, ...from.filter((name) => name in summary.files)];
  store.write(`${query.job} ${query.name}`, { key: keyOf(summary, query, sources), sources, value });
}

function keyOf({ id, files }: Summary, { code }: Query, sources: string[]): string {
  return hashOf(
    id,
    code,
    sources.map((name) => files[name]?.content),
  );
}
