import { worldFrame } from "@lowerdeg/bernstein/kit";
import type { Point, Surface } from "@lowerdeg/core";
import { failOption, validateSurface } from "@lowerdeg/core/kit";
import { basisAt, findSpan } from "../algebra/knots.js";
import { countOf, endOf, toNet } from "./net.js";

/**
 * A function from parameters to the surface's point. For many points it is faster than {@link evaluateSurface}.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` for a malformed surface. The function that it returns throws
 * `INVALID_OPTION` for parameters outside the domain.
 * @example
 * ```js
 * import { surfaceEvaluator } from "@lowerdeg/bspline/surface";
 *
 * const saddle = { points: [[[0, 0, 0], [0, 1, 0]], [[1, 0, 0], [1, 1, 4]]] };
 * const at = surfaceEvaluator(saddle);
 * console.log(at(1, 0.5)); // => [ 1, 0.5, 2 ]
 * ```
 * @see `docs/surfaces.md`
 * @group Evaluating
 */
export function surfaceEvaluator(surface: Surface): (u: number, v: number) => Point {
  validateSurface(surface);
  const { bases, c, dimension, width } = toNet(surface, worldFrame(surface.points[0][0].length));
  const values = bases.map(({ degree }) => new Float64Array(degree + 1));
  const [alongU, alongV] = values;
  const rowLength = countOf(bases[1]) * width;
  const firstAt = (axis: number, t: number) => {
    const { degree, knots } = bases[axis];
    const start = endOf(bases[axis], 0);
    const end = endOf(bases[axis], 1);
    if (!(typeof t === "number" && t >= start && t <= end)) {
      failOption("uv"[axis], t, `in the domain, from ${start} to ${end}`);
    }
    const span = findSpan(knots, degree, t);
    basisAt(knots, degree, span, t, values[axis]);
    return span - degree;
  };
  return (u, v) => {
    const first = firstAt(0, u) * rowLength + firstAt(1, v) * width;
    const point: number[] = [];
    for (let d = 0; d < width; d++) {
      let sum = 0;
      for (let i = 0; i < alongU.length; i++) {
        let row = 0;
        for (let j = 0, at = first + i * rowLength + d; j < alongV.length; j++, at += width) row += alongV[j] * c[at];
        sum += alongU[i] * row;
      }
      point.push(sum);
    }
    return width > dimension ? point.slice(0, dimension).map((x) => x / point[dimension]) : point;
  };
}

/**
 * The point of a surface at parameters in its domain. It validates the whole surface each time, so use {@link
 * surfaceEvaluator} for many points.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` for a malformed surface, or `INVALID_OPTION` for parameters
 * outside the domain.
 * @example
 * ```js
 * import { evaluateSurface } from "@lowerdeg/bspline/surface";
 *
 * const saddle = { points: [[[0, 0, 0], [0, 1, 0]], [[1, 0, 0], [1, 1, 4]]] };
 * console.log(evaluateSurface(saddle, 0.5, 0.5)); // => [ 0.5, 0.5, 1 ]
 * ```
 * @see `docs/surfaces.md`
 * @group Evaluating
 */
export function evaluateSurface(surface: Surface, u: number, v: number): Point {
  return surfaceEvaluator(surface)(u, v);
}
