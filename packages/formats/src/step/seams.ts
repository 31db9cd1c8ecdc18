import type { Skipped } from "../shared/geometry-file.js";
import type { Spline } from "../shared/model/locus.js";
import { cutToSeams } from "../shared/model/section.js";
import type { Entities } from "./entities.js";
import { listOf, numberOf, Reference, type Value } from "./values.js";

/** Two trims in increasing order; not so if the part between them runs over a seam. */
const ordered = (first: number, second: number, sense: Value | undefined) =>
  sense === ".F." ? [second, first] : [first, second];

/** The ranges of its basis that a trimmed curve or surface uses, as far as parameters say. */
function rangesOf(entities: Entities, entity: number): number[] {
  if (entities.is(entity, "TRIMMED_CURVE")) {
    const [, first, second, sense, master] = entities.fields(entity, "TRIMMED_CURVE");
    const [from, to] = [first, second].map((trim) =>
      numberOf(listOf(trim).find((value) => !(value instanceof Reference))),
    );
    return master === ".CARTESIAN." ? [] : ordered(from, to, sense);
  }
  const [, ...fields] = entities.fields(entity, "RECTANGULAR_TRIMMED_SURFACE");
  const [u1, u2, v1, v2] = fields.map(numberOf);
  return [...ordered(u1, u2, fields[4]), ...ordered(v1, v2, fields[5])];
}

/** Cuts each spline that only a trim uses, and that closes at the trim's ends, down to those. So it stays closed. */
export function cutTrimmedLoops(entities: Entities, splines: Map<number, Spline | Skipped>): void {
  for (const entity of entities.ofType((name) => name === "TRIMMED_CURVE" || name === "RECTANGULAR_TRIMMED_SURFACE")) {
    const [basis] = entities.children(entity);
    const spline = splines.get(basis);
    if (!spline || !("geometry" in spline) || entities.referrers[basis] > 1) continue;
    splines.set(basis, { ...spline, geometry: cutToSeams(spline.geometry, rangesOf(entities, entity)) });
  }
}
