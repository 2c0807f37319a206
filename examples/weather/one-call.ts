import { to } from "inline-parse";

export const millimetres = (cell: string): number => to<number>(cell, 0);
