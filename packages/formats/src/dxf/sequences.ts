// The curves of a drawing as the entities of a new file.
import type { Curve } from "@lowerdeg/core";
import { curveDegree } from "@lowerdeg/core/kit";
import { Digits } from "../shared/digits.js";
import type { DrawnCurve } from "../shared/drawing.js";
import type { Request } from "../shared/geometry-file.js";
import { asBulges, type BulgedPath, EXACT, joinBulges } from "../shared/placement/bulges.js";
import { continuousParts, isClamped, last, samePoint } from "../shared/placement/chain.js";
import { lookOf } from "../shared/placement/join.js";
import { concatenate } from "../shared/placement/path.js";
import { apart, length } from "../shared/placement/space.js";
import { linesOf, withinKnotLimit } from "./geometry-pairs.js";
import { type NewEntity, pathEntities, splineEntity } from "./path-entities.js";

/** What is written as one entity, or exploded into several: either paths or curves. */
export interface Sequence {
  readonly first: DrawnCurve;
  readonly digits: Digits;
  readonly paths: BulgedPath[];
  readonly curves: Curve[];
  /** A path that fixes its plane. */
  bent?: BulgedPath;
}

const ALL_DIGITS = new Digits();

const takesCurve = ({ curves }: Sequence, curve: Curve): boolean =>
  curves.length > 0 &&
  curveDegree(last(curves)) === curveDegree(curve) &&
  [last(curves), curve].every((each) => isClamped(each) && !each.weights) &&
  samePoint(last(last(curves).points), curve.points[0]);

function takesPath({ paths, bent }: Sequence, path: BulgedPath): boolean {
  const [{ from }] = path.arcs;
  if (paths.length === 0 || apart(last(last(paths).arcs).to, from) > EXACT * length(from)) return false;
  return joinBulges([bent ?? last(paths), path]) !== undefined;
}

/** Joins the lines and arcs of a path, and its curves of one degree, so that a cutter follows them without lifting. */
export function* sequencesOf(
  curves: readonly DrawnCurve[],
  digits: readonly (Digits | undefined)[],
  wantsArcs = false,
): Generator<Sequence> {
  let open: Sequence | undefined;
  for (const [i, drawn] of curves.entries()) {
    const { arcs, normal, continues } = drawn;
    const own = digits[i] ?? ALL_DIGITS;
    // A curve that is one point has no arcs, and still needs its entity.
    const whole = arcs?.length === 0 ? { points: [drawn.curve.points[0], last(drawn.curve.points)] } : drawn.curve;
    for (const curve of arcs?.length ? [whole] : continuousParts(whole)) {
      const found = arcs?.length
        ? { arcs, normal }
        : curveDegree(curve) === 1
          ? linesOf(curve)
          : (curve.weights || wantsArcs) && asBulges(curve);
      // A path that stands alone is shortened as it is written, since a lone arc or circle has other numbers.
      const isAlone = !continues && !curves[i + 1]?.continues;
      const path = !found ? undefined : isAlone ? found : { ...found, arcs: own.arcs(found.arcs) };
      const goesOn = open && continues && curve === whole && lookOf(open.first) === lookOf(drawn);
      if (!(open && goesOn && (path ? takesPath(open, path) : takesCurve(open, curve)))) {
        if (open) yield open;
        open = { first: drawn, digits: isAlone ? own : ALL_DIGITS, paths: [], curves: [] };
      }
      if (path) open.paths.push(path);
      else open.curves.push(own.curve(curve));
      if (path?.normal) open.bent ??= path;
    }
  }
  if (open) yield open;
}

/** The entities of a sequence, in the form that a request asks for. */
export function entitiesOf(
  { first, paths, curves, digits }: Sequence,
  { explode, dxfVersion }: Partial<Request>,
): NewEntity[] {
  if (curves.length > 0) return continuousParts(concatenate(curves)).flatMap(withinKnotLimit).map(splineEntity);
  const whole = paths.length > 1 ? joinBulges(paths) : undefined;
  const form = explode ? "exploded" : "single";
  const style = { digits, light: !dxfVersion, form, isPatterned: first.lineType !== undefined } as const;
  return (whole ? [whole] : paths).flatMap((path) => pathEntities(path, style));
}
