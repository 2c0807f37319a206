import { reified, type Reified } from "inline-parse";
import { createContext, useContext, useMemo, useSyncExternalStore } from "react";

/** The URL or query of the request, for rendering on a server. */
export const ServerQuery = createContext("");

function subscribe(onChange: () => void): () => void {
  addEventListener("popstate", onChange);
  return () => removeEventListener("popstate", onChange);
}

/** State that lives in the address. Each change is an entry in the history. Declare `defaults` outside the component. */
export function useQueryState<T>(defaults: T, type: Reified<T> = reified()): [T, (change: Partial<T>) => void] {
  const onServer = useContext(ServerQuery);
  const query = useSyncExternalStore(
    subscribe,
    () => location.search,
    () => onServer,
  );
  const read = (text: string): T => type.to(text, defaults, { source: "query" });
  const update = (change: Partial<T>): void => {
    const url = new URL(location.href);
    url.search = String(type.toQuery({ ...read(url.search), ...change }, { defaults }));
    history.pushState(null, "", url);
    // The browser sends this event for back and forward, but not for `pushState`.
    dispatchEvent(new PopStateEvent("popstate"));
  };
  return [useMemo(() => read(query), [query, defaults, type]), update];
}
