import { to, tryTo, type Int } from "inline-parse";
import type { Contender } from "../workloads.js";

export const inlineParse: Contender = {
  integers: (text) => to<Int>(text, 0),
  prices: (text) => to<number>(text, 0),
  dates: (text) => tryTo<Date>(text),
};
