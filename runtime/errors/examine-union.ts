import type { Part } from "../structures/parts.js";
import type { Explained, Shape, UnionShape } from "../structures/shape.js";
import { textOf } from "../scalars/text.js";
import { invalid, UNSPECIFIC, type Cause } from "./cause.js";
import { Report, type Examine, type Place } from "./report.js";
import { causeOfScalar } from "./scalar-causes.js";

export function examineUnion(union: Part<Explained>, place: Place, examine: Examine): void {
  // Only the shape of a union names this function.
  place.report.add(place.path, union, () => causeOfUnion(union.shape as UnionShape, union, place, examine));
}

/** Speaks of the member that came closest. */
function causeOfUnion(union: UnionShape, part: Part<Explained>, place: Place, examine: Examine): Cause {
  // Members that share a nested union would each explain it again, which takes time exponential in the depth.
  const unionCauses = (place.report.unionCauses ??= new Map<object, Map<string, Cause>>());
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

function readsDigits({ kind, cause }: Shape): boolean {
  return cause !== undefined && !["char", "uuid", "url", "file", "blob"].includes(kind);
}
