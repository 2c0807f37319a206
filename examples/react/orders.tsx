// A list page whose filters live in the address.
import type { Between, Int } from "inline-parse";
import type { ReactNode } from "react";
import { useQueryState } from "./use-query-state.js";

type Status = "open" | "paid" | "shipped";

interface Search {
  city: string;
  status: Status[];
  order: "asc" | "desc";
  page: Between<Int, 1, 500>;
}

const DEFAULTS: Search = { city: "", status: ["open"], order: "asc", page: 1 };
const STATUSES: Status[] = ["open", "paid", "shipped"];
const CITIES = ["Lyon, FR", "Oslo", "Quito", "Osaka"];
const ORDERS = Array.from({ length: 24 }, (_, index) => ({
  id: index + 1,
  city: CITIES[index % 4],
  status: STATUSES[index % 3],
}));
const PAGE_SIZE = 5;

export function Orders(): ReactNode {
  const [{ city, status, order, page }, update] = useQueryState<Search>(DEFAULTS);
  const found = ORDERS.filter(
    (one) => (!city || one.city === city) && (status.length === 0 || status.includes(one.status)),
  );
  if (order === "desc") found.reverse();
  const toggled = (one: Status): Status[] => STATUSES.filter((each) => status.includes(each) !== (each === one));
  return (
    <main>
      <select aria-label="City" value={city} onChange={({ target }) => update({ city: target.value, page: 1 })}>
        <option value="">Any city</option>
        {CITIES.map((one) => (
          <option key={one}>{one}</option>
        ))}
      </select>
      {STATUSES.map((one) => (
        <label key={one}>
          <input
            type="checkbox"
            checked={status.includes(one)}
            onChange={() => update({ status: toggled(one), page: 1 })}
          />
          {one}
        </label>
      ))}
      <button onClick={() => update({ order: order === "asc" ? "desc" : "asc", page: 1 })}>Reverse</button>
      <button onClick={() => update(DEFAULTS)}>Reset</button>
      <ul>
        {found.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE).map((one) => (
          <li key={one.id}>{`${one.id}: ${one.city}, ${one.status}`}</li>
        ))}
      </ul>
      <button disabled={page === 1} onClick={() => update({ page: page - 1 })}>
        Previous
      </button>
      <button disabled={page * PAGE_SIZE >= found.length} onClick={() => update({ page: page + 1 })}>
        Next
      </button>
    </main>
  );
}
