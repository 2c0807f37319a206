// Fills a record's lists and nested records from key paths, and compares those with the field's own key.
import { isMissing } from "../scalars/text.js";
import { AMBIGUOUS, valueAt, type Keyed } from "./keyed.js";
import type { ListShape } from "./list.js";
import { looseKeysOf } from "./reader.js";
import { isRequired } from "./record.js";
import { holdsOnlyRecords, membersOf, type Field, type Shape } from "./shape.js";
import { Branch, fieldNamed, indexStepOf, MAX_PATHS, placeIn, stepAfter, type Step } from "./steps.js";
import { trialOf, valueOf, type Part } from "./walk.js";

/** Stands in for a value that has more paths than the limit. */
export const TOO_MANY_PATHS = /* @__PURE__ */ Symbol();

/** `field.input` is what its own key holds. `layout` says where paths may lead. */
export function fillFromPaths(field: Part, name: string, keyed: Keyed, siblings: Field[], layout = field.shape): void {
  const { input: own, shape } = field;
  const isFilled = fills(own, field);
  // An object wins. Several texts are a repeated key.
  if (isFilled && typeof own === "object" && !(Array.isArray(own) && own[1] !== undefined && own.every(isText))) return;
  const loose = looseKeysOf(field);
  const branch = new Branch();
  for (const key of keyed.keys()) {
    if (typeof key !== "string") continue;
    const step = stepAfter(key, name, loose);
    const path = step && placeIn(layout, step, loose);
    if (!step || path === undefined || fieldNamed(siblings, key, loose) || (isFilled && isStray(step, shape))) continue;
    if (branch.add(path === step.path ? step : { path }, valueAt(keyed, key)).size > MAX_PATHS) {
      field.input = TOO_MANY_PATHS;
      return;
    }
  }
  const isBlank = [...branch.values()].every(
    (value) => isMissing(value) || field.walk.reader.isListed?.(value, field.options),
  );
  if (isFilled) {
    if (!isBlank) field.reconcile = (part) => reconcile(part, branch);
  } else if (branch.size > 0 && !(isBlank && isPlaceholder(field))) field.input = branch;
}

function isText(value: unknown): boolean {
  return typeof value === "string";
}

/** Whether a field's own key holds something that would be read. Only a source reads text as a record. */
function fills(own: unknown, { shape, walk }: Part): boolean {
  if (isMissing(own)) return false;
  if (typeof own === "object" || !holdsOnlyRecords(shape)) return true;
  return !!walk.source?.open && looksLikeJsonObject(own);
}

export function looksLikeJsonObject(input: unknown): boolean {
  return typeof input === "string" && /^[\s"']*\{/.test(input);
}

/** Blanks alone, as `SMTP_HOST=` in a file of examples, do not call an optional field into being. */
function isPlaceholder(field: Part): boolean {
  const { shape, walk } = field;
  return !walk.source?.clearsBlanks && !isRequired(field) && !(!shape.fields && shape.rest?.absent);
}

/** Beside a field's own key, `ids[x]` is no element of a list, and `LIMITS_FILE` no entry of a dictionary. */
function isStray(step: Step, shape: Shape): boolean {
  return membersOf(shape).every(({ depth, fields, rest }) =>
    fields ? rest && step.isLoose : !depth || (step.path !== "" && !indexStepOf(step)),
  );
}

/** The field's own key and the paths are two spellings of one place, which is invalid unless they agree. */
function reconcile(field: Part, paths: Branch): void {
  if ([field.input].flat().every(isMissing)) return;
  field.rival = rivalOf(field, trialOf(field, field.shape, paths));
  if (!field.rival) return;
  field.input = AMBIGUOUS;
  field.settled = undefined;
}

/** The first place at which `other` holds a value that `own` does not. */
function rivalOf(own: Part | undefined, other: Part): Part | undefined {
  if (isMissing(other.input) || own?.input === other.input) return undefined;
  if (!own) return other;
  if (!other.shape.depth) return (valueOf(own) ?? own) === valueOf(other) ? undefined : other;
  let isCompared = false;
  for (const member of membersOf(other.shape)) {
    const owns = member.parts?.(trialOf(own, member)) ?? [];
    let others = member.parts?.(trialOf(other, member));
    if (!member.fields && others?.length !== owns.length) {
      // Paths to only some elements name them by position.
      const byPosition: Partial<ListShape> = {
        ...member,
        leading: owns.map(({ shape }) => shape),
        required: 0,
        trailing: [],
      };
      others = member.parts?.(trialOf(other, byPosition));
    }
    const byKey = new Map(owns.map((part) => [part.key, part]));
    for (const part of others ?? []) {
      const rival = rivalOf(byKey.get(part.key), part);
      if (rival) return rival;
      isCompared = true;
    }
  }
  return isCompared ? undefined : other;
}
