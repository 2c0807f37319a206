// Code that 0.2.0 compiled learns through these counters what a parser did: whether it took a reading that a union
// tries last, and by how much its value outgrew its text. New code keeps both with the call.
import { MAX_SURPLUS, noteGrowth } from "../read/growth.js";

export const counters = { rareReadings: 0, surplus: 0 };

export function further<Value>(value: Value): Value {
  if (value !== undefined) counters.rareReadings++;
  return value;
}

export function markFurther(): number {
  return counters.rareReadings;
}

export function tookFurther(mark: number): boolean {
  const took = counters.rareReadings !== mark;
  counters.rareReadings = mark;
  return took;
}

export function growthLimit(bytes: number, input: unknown): number {
  const limit = counters.surplus + MAX_SURPLUS;
  noteGrowth(counters, bytes, input);
  return limit;
}

export function hasOutgrown(limit: number): boolean {
  return counters.surplus > limit;
}
