// Why an input that has keys is no list, or no dictionary. Only the programs that parse one carry these.
import { MAX_LIST_LENGTH } from "../structures/items.js";
import { keyedOf } from "../structures/keyed.js";
import { invalid, type Cause } from "./cause.js";

export function causeOfListKeys(input: unknown): Cause | undefined {
  const reason = `its keys are not all indexes, or are over ${MAX_LIST_LENGTH}. Write each element under [0], [1] and so on`;
  return hasKeys(input) ? invalid(reason) : undefined;
}

export function causeOfDictionaryKeys(input: unknown): Cause | undefined {
  const reason = `it has the key __proto__, a key that is empty or not text, or over ${MAX_LIST_LENGTH} keys`;
  return hasKeys(input) ? invalid(reason) : undefined;
}

function hasKeys(input: unknown): boolean {
  try {
    return [...(keyedOf(input)?.keys() ?? [])].length > 0;
  } catch {
    return false;
  }
}
