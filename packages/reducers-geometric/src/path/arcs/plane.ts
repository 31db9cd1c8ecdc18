import { allocate, dot, lengthOf, toPiecewise, toWorld, worldFrame } from "@lowerdeg/bernstein/kit";
import { type Curve, LowerdegError, type Point } from "@lowerdeg/core";
import { leastSquares } from "@lowerdeg/linalg";
import { plus, unit, type Vector } from "../../vector.js";
import type { Goal } from "../goal.js";
import { ownSpace, type Space } from "../route/route.js";

/** A space of two dimensions for a flat curve. */
export interface Plane extends Space {
  /** For a curve in space: the unit normal, round which a positive bulge turns anticlockwise. */
  readonly normal?: Point;
  /** No control point is further from the plane, in local units. */
  readonly height: number;
}

/** A curve counts as flat if its control points are within this share of the tolerance of a plane. */
const FLAT = 1 / 4;
/** A plane of the axes is taken if they are within this share of it. */
const LEVEL = 1 / 64;
const AXES = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

const cross = ([a, b, c]: Vector, [x, y, z]: Vector): Vector => [b * z - c * y, c * x - a * z, a * y - b * x];

const farthest = (points: readonly Vector[], measure: (point: Vector) => number): Vector =>
  points.reduce((best, point) => (measure(point) > measure(best) ? point : best));

/** The middle and half the extent of some points along a direction. */
function slabOf(points: readonly Vector[], normal: Vector): { middle: number; height: number } {
  let [low, high] = [Infinity, -Infinity];
  for (const point of points) [low, high] = [Math.min(low, dot(point, normal)), Math.max(high, dot(point, normal))];
  return { middle: low + (high - low) / 2, height: (high - low) / 2 };
}

/** The normal of a plane near some points: that of a large triangle among them, tilted by least squares. */
function normalOf(points: readonly Vector[]): Vector {
  const first = farthest(points, (point) => lengthOf(plus(point, points[0], -1)));
  const offsets = points.map((point) => plus(point, first, -1));
  const along = unit(farthest(offsets, lengthOf)) ?? AXES[0];
  const aside = farthest(offsets, (offset) => lengthOf(cross(along, offset)));
  // Any plane holds a straight line; this one is the most nearly level.
  const upward = unit(plus(AXES[2], along, -along[2])) ?? AXES[1];
  const rough = lengthOf(cross(along, aside)) > 1e-9 ? (unit(cross(along, aside)) ?? upward) : upward;
  const across = cross(rough, along);
  const rows = Float64Array.from(offsets.flatMap((offset) => [dot(offset, along), dot(offset, across), 1]));
  const slopes = leastSquares(
    rows,
    offsets.length,
    3,
    Float64Array.from(offsets, (offset) => dot(offset, rough)),
  );
  const tilted = (slopes && unit(plus(plus(rough, along, -slopes[0]), across, -slopes[1]))) ?? rough;
  const normal = slabOf(points, tilted).height < slabOf(points, rough).height ? tilted : rough;
  const isReversed = (normal.findLast((x) => Math.abs(x) > 1e-9) ?? 1) < 0;
  return normal.map((x) => (isReversed ? -x : x) + 0);
}

/** The plane of a valid curve. Throws if it has none. */
export function planeOf(curve: Curve, { tolerance, tangents }: Goal): Plane {
  const whole = toPiecewise(curve);
  const own = ownSpace(whole);
  const { dimension, width, coefficients, frame } = whole;
  if (dimension === 2) return { ...own, height: 0 };
  const refuse = (cause: string): never => {
    throw new LowerdegError("UNSUPPORTED", `${cause}, so it cannot become arcs; --degree 1 gives a polyline`);
  };
  if (dimension !== 3) refuse(`the curve has ${dimension} coordinates and not 2 or 3`);

  // The Bézier points lie nearer to the curve than its own control points, and hold it in their hull too.
  const points = toWorld(coefficients, coefficients.length / width, worldFrame(3), width > 3).points;
  const allowed = tolerance * frame.scale;
  // Any other plane than the curve's own would tilt its tangents.
  const nearly = tangents?.includes(true) ? own.noise : LEVEL * allowed;
  const normal = AXES.findLast((axis) => slabOf(points, axis).height <= nearly) ?? normalOf(points);
  const { middle, height } = slabOf(points, normal);
  if (height > FLAT * allowed)
    refuse(`the curve is not flat: it leaves its plane by about ${(height / frame.scale).toPrecision(2)}`);
  // The axes of DXF's arbitrary axis algorithm.
  const u = unit(cross(AXES[Math.hypot(normal[0], normal[1]) < 1 / 64 ? 1 : 2], normal)) ?? AXES[0];
  const v = cross(normal, u);
  const flat = allocate((coefficients.length / width) * (width - 1));
  for (let from = 0, to = 0; from < coefficients.length; from += width) {
    const point = coefficients.subarray(from, from + 3);
    flat[to++] = dot(point, u);
    flat[to++] = dot(point, v);
    if (width > 3) flat[to++] = coefficients[from + 3];
  }
  // A curve that is exactly level stays so, whatever rounding its extraction brought.
  const level = AXES.indexOf(normal as number[]);
  const first = curve.points[0][level];
  const isExact = level >= 0 && curve.points.every((point) => point[level] === first);
  return {
    whole,
    input: { ...whole, dimension: 2, width: width - 1, coefficients: flat },
    noise: own.noise,
    normal: normal.slice(),
    height: height + own.noise,
    store: ([x, y]) =>
      own
        .store(u.map((_, d) => x * u[d] + y * v[d] + middle * normal[d]))
        .map((value, d) => (isExact && d === level ? first : value)),
    load: (point) => [u, v].map((axis) => dot(own.load(point), axis)),
  };
}
