// The certifier for a polyline against a polynomial Bézier curve B, at a few operations a vertex.
//
// While B goes from s₀ to s₁, the polyline's walker goes evenly along an edge. Their difference has the second derivative
// of B, so it is within max‖B″‖·(s₁ − s₀)²/8 of the line between its two end values, and that line is longest at an end.
import { allocate, binomials, type Guide, lengthOf, type Piecewise, UNIT_ROUNDOFF } from "@lowerdeg/bernstein/kit";
import type { Vector } from "../../vector.js";

/** A step whose bend counts for too much is halved at most this often. */
const MAX_DEPTH = 12;
/** A bound is tight enough within this factor of a distance that was met. */
const TIGHT = 1.005;

class EdgeWalk {
  bound = 0;
  /** Where the edge that is being walked is stored. */
  edge = 0;
  private goal: number;
  /** An eighth of the largest second derivative. */
  private readonly bend: number = 0;
  private readonly part: Piecewise;
  private readonly terms: Float64Array;
  private readonly degree: number;
  private readonly point: Float64Array;

  constructor(part: Piecewise, points: readonly Vector[], enough: number) {
    const { dimension } = part;
    const degree = points.length - 1;
    const choose = binomials(degree);
    this.part = part;
    this.goal = enough;
    this.degree = degree;
    this.point = allocate(dimension);
    this.terms = allocate(points.length * dimension);
    for (let k = 0; k <= degree; k++) {
      for (let d = 0; d < dimension; d++) this.terms[k * dimension + d] = choose[k] * points[k][d];
      if (k < 2) continue;
      const second = lengthOf(points[k].map((x, d) => x - 2 * points[k - 1][d] + points[k - 2][d]));
      this.bend = Math.max(this.bend, (degree * (degree - 1) * second) / 8);
    }
  }

  /** Puts the curve's walker at a parameter. */
  moveTo(s: number): void {
    const { terms, degree, point } = this;
    for (let d = 0; d < point.length; d++) {
      let sum = terms[d];
      for (let k = 1, power = s; k <= degree; k++, power *= s)
        sum = sum * (1 - s) + power * terms[k * point.length + d];
      point[d] = sum;
    }
  }

  /** Its distance from the point at some share of the edge. */
  distanceTo(share: number): number {
    const { point, edge } = this;
    const { coefficients: c } = this.part;
    let square = 0;
    for (let d = 0; d < point.length; d++)
      square += ((1 - share) * c[edge + d] + share * c[edge + point.length + d] - point[d]) ** 2;
    const distance = Math.sqrt(square);
    this.goal = Math.max(this.goal, TIGHT * distance);
    return distance;
  }

  /** The share of the edge at which it is level with the curve's walker. */
  private footShare(): number {
    const { point, edge } = this;
    const { coefficients: c } = this.part;
    let [along, square] = [0, 0];
    for (let d = 0; d < point.length; d++) {
      along += (point[d] - c[edge + d]) * (c[edge + point.length + d] - c[edge + d]);
      square += (c[edge + point.length + d] - c[edge + d]) ** 2;
    }
    return along / square || 0;
  }

  /** Walks from the share t₀ of the edge and the parameter s₀ to t₁ and s₁, with these distances at the two ends. */
  step(t0: number, s0: number, first: number, t1: number, s1: number, last: number, depth: number): void {
    const bound = Math.max(first, last) + this.bend * (s1 - s0) ** 2;
    if (!(bound > this.goal) || depth === MAX_DEPTH) {
      this.bound = Math.max(this.bound, bound);
      return;
    }
    const s = (s0 + s1) / 2;
    this.moveTo(s);
    const t = Math.max(t0, Math.min(t1, this.footShare()));
    const middle = this.distanceTo(t);
    this.step(t0, s0, first, t, s, middle, depth + 1);
    this.step(t, s, middle, t1, s1, last, depth + 1);
  }
}

/**
 * A bound on the Fréchet distance between a polyline without weights and a Bézier curve.
 *
 * @param guide It says where on the curve each vertex goes. A poor one can only make the bound larger.
 */
export function boundPolyline(part: Piecewise, points: readonly Vector[], guide: Guide, enough: number): number {
  const { count, breaks, dimension } = part;
  const walk = new EdgeWalk(part, points, enough);
  walk.moveTo(0);
  for (let piece = 0, entry = 0, s = 0; piece < count; piece++) {
    while (guide.first[entry] < breaks[piece + 1]) entry++;
    const next = piece + 1 < count ? Math.max(s, Math.min(1, guide.second[entry] || 0)) : 1;
    walk.edge = 2 * piece * dimension;
    const first = walk.distanceTo(0);
    walk.moveTo(next);
    const last = walk.distanceTo(1);
    walk.step(0, s, first, 1, next, last, 0);
    walk.moveTo(next);
    s = next;
  }
  // A point takes three roundings a degree, and a second difference three of four times the size, times degree² / 8.
  const reach = points.reduce((most, point) => Math.max(most, lengthOf(point)), part.radius);
  const rounding = 4 * (points.length + 2) ** 2 * UNIT_ROUNDOFF * reach + (dimension + 8) * UNIT_ROUNDOFF * walk.bound;
  return walk.bound + rounding;
}
