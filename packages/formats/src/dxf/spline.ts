import { type Curve, LowerdegError, type Point } from "@lowerdeg/core";
import { checkDegree, validateCurve } from "@lowerdeg/core/kit";
import { dropZeroZ } from "../shared/placement/affine.js";
import { last, samePoint, splitAtJumps } from "../shared/placement/chain.js";
import type { Entity, Fields } from "./entity.js";
import { interpolate } from "./fit-points.js";

/** The bits of a SPLINE's group 70. Those above 16 are not in the reference; AutoCAD writes them with fit points. */
export const FLAG = {
  closed: 1,
  periodic: 2,
  rational: 4,
  planar: 8,
  linear: 16,
  rootChord: 64,
  uniform: 128,
} as const;

/** A SPLINE, or a spline edge of a hatch, as it was read. */
export interface Spline {
  /** The tags that it was read from. */
  readonly fields: Fields;
  readonly flags: number;
  /** The degree that the file states, if it does. */
  readonly degree: number | undefined;
  /** The curves between its jumps: nearly always one, and none if it is malformed. */
  readonly curves: readonly Curve[];
  /** Why it is malformed. */
  readonly fault?: LowerdegError;
  /** What reading had to assume. */
  readonly assumption?: string;
}

/** Whether the last `degree` control points repeat the first. */
export const wraps = (points: readonly Point[], degree: number): boolean =>
  points.length > degree && points.slice(-degree).every((point, i) => samePoint(point, points[i]));

function wrapPoints({ points, weights }: Curve, degree: number): Curve {
  const wrap = <Value>(values: readonly Value[]): Value[] =>
    Array.from({ length: values.length + degree }, (_, i) => values[i % values.length]);
  return { degree, points: wrap(points), ...(weights && { weights: wrap(weights) }) };
}

/** The full knots of a periodic spline from those of one period, whose first knot stands `seam` times. */
function repeatPeriod(knots: readonly number[], seam: number, degree: number): number[] {
  const count = knots.length - seam;
  const period = last(knots) - knots[0];
  return Array.from({ length: count + 2 * degree + 1 }, (_, k) => {
    const i = k - (degree + 1 - seam);
    const turns = Math.floor(i / count);
    return knots[i] ?? knots[i - turns * count] + turns * period;
  });
}

/** The curve of a spline whose knot list is not the full one, and what that assumes. */
function completeKnots(stated: Curve, degree: number, knots: number[], closed: boolean): [Curve, string?] {
  const count = stated.points.length;
  const wrapped = wraps(stated.points, degree) ? stated : wrapPoints(stated, degree);
  if (knots.length === 0) {
    const even = (length: number, at: (i: number) => number) => Array.from({ length }, (_, i) => at(i - degree));
    const curve = closed
      ? { ...wrapped, knots: even(wrapped.points.length + degree + 1, (i) => i) }
      : { ...stated, knots: even(count + degree + 1, (i) => Math.max(0, Math.min(i, count - degree))) };
    return [curve, "Where a spline lists no knots, they are taken to be evenly spaced"];
  }
  const periodic = "A closed spline that lists one period of its knots or points is taken to repeat it";
  const seam = knots.lastIndexOf(knots[0]) + 1;
  const period = wrapped.points.length - degree;
  if (closed && seam <= degree && knots.length === period + seam && knots[period] === last(knots)) {
    return [{ ...wrapped, knots: repeatPeriod(knots, seam, degree) }, periodic];
  }
  if (closed && knots.length === count + 2 * degree + 1) return [{ ...wrapPoints(stated, degree), knots }, periodic];
  if (knots.length === count + degree - 1 && (seam === degree || wraps(stated.points, degree))) {
    const padded = [knots[0], ...knots, last(knots)];
    return [{ ...stated, knots: padded }, "A knot list without its two outermost knots is completed"];
  }
  return [stated];
}

function fromFitPoints(fields: Fields, flags: number, closed: boolean): [Curve, string] {
  const points = fields.points(11);
  const [exponent, spacing] =
    flags & FLAG.uniform ? [0, "even"] : flags & FLAG.rootChord ? [0.5, "root-chord"] : [1, "chord-length"];
  const curve =
    points.length > 1 && interpolate({ points, closed, exponent, tangents: [fields.point(12), fields.point(13)] });
  if (!curve) throw new LowerdegError("INVALID_GEOMETRY", "it has neither control points nor two different fit points");
  return [
    { ...curve, points: dropZeroZ(curve.points) },
    `A spline with only fit points is taken as the C2 cubic through them, on ${spacing} knots, with its end ` +
      "tangents if it has any, and otherwise periodic if closed and without curvature at the ends if open",
  ];
}

/** A weight of 1 may be left out, but only where each weight follows its own point. */
function readWeights(fields: Fields, code: number): number[] {
  const inBlock = fields.tags.some((tag, i) => tag.code === code && fields.tags[i + 1]?.code === code);
  const early = fields.tags.find((tag) => tag.code === 10 || tag.code === code)?.code === code;
  return inBlock || early ? fields.numbers(code) : fields.perPoint(10, code, 1);
}

function fromControlPoints(
  fields: Fields,
  stated: number | undefined,
  weightCode: number,
  closed: boolean,
): [Curve, string?] {
  const points = dropZeroZ(fields.points(10));
  const knots = fields.numbers(40);
  const implied = knots.length - points.length - 1;
  const degree = stated ?? (implied > 0 ? implied : Math.min(3, points.length - 1));
  checkDegree(degree);
  const curve = fields.has(weightCode)
    ? { degree, points, knots, weights: readWeights(fields, weightCode) }
    : { degree, points, knots };
  // With a full list the knots decide, whatever the flags say.
  return implied === degree ? [curve] : completeKnots(curve, degree, knots, closed);
}

function readSpline(fields: Fields, flags: number, degreeCode: number, weightCode: number): Spline {
  let degree: number | undefined;
  const closed = (flags & (FLAG.closed | FLAG.periodic)) !== 0;
  try {
    degree = fields.number(degreeCode) || undefined;
    const [curve, assumption] = fields.has(10)
      ? fromControlPoints(fields, degree, weightCode, closed)
      : fromFitPoints(fields, flags, closed);
    validateCurve(curve);
    return { fields, flags, degree, curves: splitAtJumps(curve), assumption };
  } catch (error) {
    if (!(error instanceof LowerdegError)) throw error;
    return { fields, flags, degree, curves: [], fault: error };
  }
}

/** The spline of a SPLINE, or the one that a HELIX holds before its own data. */
export function entitySpline(entity: Entity): Spline {
  const helix = entity.type === "HELIX" ? entity.marker("ACDBHELIX") : -1;
  const fields = helix < 0 ? entity : entity.slice(0, helix);
  return readSpline(fields, fields.number(70), 71, 41);
}

/** The spline of an edge of a hatch. */
export const edgeSpline = (edge: Fields): Spline => readSpline(edge, edge.number(74) ? FLAG.periodic : 0, 94, 42);
