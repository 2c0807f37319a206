import type { Contender } from "../workloads.js";

export const builtIn: Contender = {
  integers: (text) => parseInt(text, 10),
  prices: (text) => Number(text),
  dates: (text) => new Date(text),
};
