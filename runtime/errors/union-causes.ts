import type { Part } from "../structures/parts.js";
import type { Explained, ScalarShape, Shape, UnionShape } from "../structures/shape.js";
import { textOf } from "../text.js";
import { invalid, UNSPECIFIC, type Cause } from "./cause.js";
import { Report, type Place } from "./report.js";
import { causeOfScalar } from "./scalar-causes.js";

type Examine = (part: Part<Explained>, place: Place) => unknown;

/** Speaks of the member that came closest. */
export function causeOfUnion(union: UnionShape, part: Part<Explained>, place: Place, examine: Examine): Cause {
  // Members that share a nested union would each explain it again, which takes time exponential in the depth.
  const { unionCauses } = place.report;
  const known = unionCauses.get(union) ?? new Map<string, Cause>();
  const key = JSON.stringify(place.path);
  const cause = known.get(key) ?? causeInside(union, part, place, examine) ?? causeOfDigits(union, part);
  unionCauses.set(union, known.set(key, cause));
  return cause;
}

function causeInside(union: UnionShape, part: Part<Explained>, place: Place, examine: Examine): Cause | undefined {
  const { path } = place;
  const [closest] = union.members
    .filter(({ kind }) => kind === "record" || kind === "sequence")
    .map((member) => {
      const report = new Report(1, place.report.unionCauses);
      examine({ ...part, shape: member }, { report, path });
      return report;
    })
    .filter(({ issues }) => issues.some((issue) => issue.path.length > path.length))
    .sort((left, right) => left.literalMisses - right.literalMisses || left.count - right.count);
  const message = closest?.issues[0]?.message;
  return message ? invalid(`none fits. In the closest, ${message.slice(0, -1)}`) : undefined;
}

function causeOfDigits({ members }: UnionShape, { input, options }: Part): Cause {
  const causes = /\p{Nd}/u.test(textOf(input))
    ? members.filter(readsDigits).map((member) => causeOfScalar(member, input, options))
    : [];
  return (
    causes.find(({ code }) => code === "range") ??
    causes.find(({ reason }) => reason !== UNSPECIFIC) ??
    invalid("it is none of these")
  );
}

function readsDigits(shape: Shape): shape is ScalarShape {
  if (shape.cause) return shape.kind !== "file" && shape.kind !== "blob";
  return ["integer", "number", "float32", "bigint", "decimal", "date"].includes(shape.kind);
}
