import { reified, type Reified } from "inline-parse";
import { createContext, useContext, useMemo } from "react";

/** The page's query string. A router's own hook would do as well. */
export const Query = createContext("");

export function useQueryParam<T>(name: string, fallback: T, type: Reified<T> = reified()): NoInfer<T> {
  const query = useContext(Query);
  // `type` is the same object on every render, so it may be a dependency.
  return useMemo(() => type.tryTo(new URLSearchParams(query).get(name)), [query, name, type]) ?? fallback;
}
