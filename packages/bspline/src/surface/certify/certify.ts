// The last word on every surface. Between the merged knots of two surfaces, their difference is one Bézier patch.
import {
  allocate,
  binomials,
  clampSpan,
  elevateFlat,
  restrictPiece,
  roundingTerm,
  Scratch,
  toPiecewise,
} from "@lowerdeg/bernstein/kit";
import { findSpan, interiorBreaks } from "../../algebra/knots.js";
import { type Basis, countOf, endOf, type Net, squaredApart, transpose } from "../net.js";
import { boundPatch } from "./patch-bound.js";

/** A spline with wide coefficients, which hands out the Bézier form of parts of its spans. */
class Pieces {
  private readonly basis: Basis;
  private readonly width: number;
  private readonly whole: Float64Array;
  private readonly part: Float64Array;
  private readonly piece: Parameters<typeof restrictPiece>[0];
  private c: Float64Array = allocate(0);
  private span = -1;

  constructor(basis: Basis, width: number) {
    this.basis = basis;
    this.width = width;
    this.whole = allocate((basis.degree + 1) * width);
    this.part = allocate(this.whole.length);
    this.piece = { degree: basis.degree, width, breaks: allocate(2), coefficients: this.whole };
  }

  /** Sets the coefficients. */
  load(c: Float64Array): this {
    this.c = c;
    this.span = -1;
    return this;
  }

  /** The part between two parameters of one span. The next call overwrites it. */
  between(from: number, to: number): Float64Array {
    const { basis, width, whole, part, c } = this;
    const { degree, knots } = basis;
    const span = findSpan(knots, degree, from);
    if (span !== this.span) {
      for (let i = 0; i < whole.length; i++) whole[i] = c[(span - degree) * width + i];
      clampSpan(whole, 0, degree, width, knots, span);
      this.span = span;
    }
    const { breaks } = this.piece;
    breaks[0] = knots[span];
    breaks[1] = knots[span + 1];
    return from === breaks[0] && to === breaks[1] ? whole : restrictPiece(this.piece, 0, from, to, part);
  }
}

const differenceScratch = new Scratch();
const elevatedScratch = new Scratch();
const middleScratch = new Scratch();

/** The difference of two polynomial cells, whose degrees in u are equal. A cell's rows run along v. */
function boundPolynomial(a: Net, p: Float64Array, b: Net, q: Float64Array, columns: number, enough: number): number {
  const { dimension } = a;
  const n = a.bases[1].degree;
  const m = b.bases[1].degree;
  if (n < m) return boundPolynomial(b, q, a, p, columns, enough);
  const length = (n + 1) * columns * dimension;
  const elevated = n === m ? q : elevateFlat(q, m, columns * dimension, n, elevatedScratch.take(length));
  const difference = differenceScratch.take(length);
  for (let i = 0; i < length; i++) difference[i] = elevated[i] - p[i];
  return boundPatch({ rows: n + 1, columns, dimension, width: dimension }, difference, enough);
}

const factorScratches = [new Scratch(), new Scratch()];

/** A cell's homogeneous points, each times its two binomials. In that form, a product of patches is a convolution. */
function timesBinomials({ bases, dimension, width }: Net, c: Float64Array, scratch: Scratch): Float64Array {
  const alongU = binomials(bases[0].degree);
  const alongV = binomials(bases[1].degree);
  const out = scratch.take(alongU.length * alongV.length * (dimension + 1));
  for (let i = 0, from = 0, to = 0; i < alongV.length; i++) {
    for (let j = 0; j < alongU.length; j++, from += width) {
      const factor = alongV[i] * alongU[j];
      for (let d = 0; d < dimension; d++) out[to++] = factor * c[from + d];
      out[to++] = width > dimension ? factor * c[from + dimension] : factor;
    }
  }
  return out;
}

/** X/v − Y/w is the rational patch (X·w − Y·v) / (v·w), whose weights are positive. */
function boundRational(a: Net, first: Float64Array, b: Net, second: Float64Array, enough: number): number {
  const { dimension } = a;
  const width = dimension + 1;
  const p = timesBinomials(a, first, factorScratches[0]);
  const q = timesBinomials(b, second, factorScratches[1]);
  const au = a.bases[0].degree;
  const av = a.bases[1].degree;
  const bu = b.bases[0].degree;
  const bv = b.bases[1].degree;
  const alongU = binomials(au + bu);
  const alongV = binomials(av + bv);
  const difference = differenceScratch.take(alongU.length * alongV.length * width);
  for (let row = 0; row <= av + bv; row++) {
    for (let column = 0; column <= au + bu; column++) {
      const at = (row * alongU.length + column) * width;
      const total = alongV[row] * alongU[column];
      const low = Math.max(0, column - bu);
      const high = Math.min(au, column);
      // Three coordinates at a time stay in registers. Past the last, the place of the weight stands in.
      for (let d = 0; d < dimension; d += 3) {
        const d1 = Math.min(d + 1, dimension);
        const d2 = Math.min(d + 2, dimension);
        let s0 = 0;
        let s1 = 0;
        let s2 = 0;
        let weight = 0;
        for (let i = Math.max(0, row - bv); i <= Math.min(av, row); i++) {
          let x = (i * (au + 1) + low) * width;
          let y = ((row - i) * (bu + 1) + column - low) * width;
          for (let j = low; j <= high; j++, x += width, y -= width) {
            const v = p[x + dimension];
            const w = q[y + dimension];
            s0 += p[x + d] * w - q[y + d] * v;
            s1 += p[x + d1] * w - q[y + d1] * v;
            s2 += p[x + d2] * w - q[y + d2] * v;
            weight += v * w;
          }
        }
        difference[at + d] = s0 / total;
        difference[at + d1] = s1 / total;
        difference[at + d2] = s2 / total;
        difference[at + dimension] = weight / total;
      }
    }
  }
  return boundPatch({ rows: alongV.length, columns: alongU.length, dimension, width }, difference, enough);
}

/**
 * A cheaper bound for rational cells whose weights nearly agree, and whose degrees in u are equal. For any point c,
 * X/v − Y/w = (X − Y − c·(v − w))/v − (Y/w − c)·(v − w)/v. The first term is a patch of the cells' own degree, and the
 * second is small if c is the middle of the second cell. It is Infinity unless it is about `enough` or less.
 */
function boundAlike(a: Net, p: Float64Array, b: Net, q: Float64Array, enough: number): number {
  const { dimension, width } = a;
  const [columns, n, m] = [a.bases[0].degree + 1, a.bases[1].degree, b.bases[1].degree];
  const length = (n + 1) * columns * width;
  const raised = n === m ? q : elevateFlat(q, m, columns * width, n, elevatedScratch.take(length));
  const middle = middleScratch.take(width);
  const last = length - width;
  for (let d = 0; d < dimension; d++)
    middle[d] = (raised[d] / raised[dimension] + raised[last + d] / raised[last + dimension]) / 2;
  // A power of two, so that it adds no rounding.
  const scale = a.weightScale / b.weightScale;
  const difference = differenceScratch.take(length);
  let reach = 0;
  let unlike = 0;
  for (let at = 0; at < length; at += width) {
    const v = p[at + dimension];
    const w = raised[at + dimension];
    const apart = v - scale * w;
    let square = 0;
    for (let d = 0; d < dimension; d++) {
      difference[at + d] = p[at + d] - scale * raised[at + d] - middle[d] * apart;
      square += (raised[at + d] - middle[d] * w) ** 2;
    }
    difference[at + dimension] = v;
    reach = Math.max(reach, square / (w * w));
    unlike = Math.max(unlike, Math.abs(apart) / v);
  }
  const rest = 1.001 * Math.sqrt(reach) * unlike;
  if (!(unlike < 0.01 && rest < enough / 2)) return Infinity;
  return boundPatch({ rows: n + 1, columns, dimension, width }, difference, enough - rest, enough - rest) + rest;
}

function radiusOf(net: Net): number {
  const origin = allocate(net.width).fill(1, net.dimension);
  let largest = 0;
  for (let at = 0; at < net.c.length; at += net.width) {
    largest = Math.max(largest, squaredApart(net, net.c, at, origin, 0));
  }
  return Math.sqrt(largest);
}

/**
 * What the rounding analysis of curves needs to know of a surface. Each direction takes the steps of a curve of its
 * degree, so the degrees add up. A product of patches also sums a term for each point, and a degree allows for 25 such
 * roundings.
 */
export function asCurve(net: Net): Parameters<typeof roundingTerm>[0] {
  const [p, q] = net.bases.map(({ degree }) => degree);
  const { dimension, width, frame } = net;
  const degree = p + q + Math.ceil(((p + 1) * (q + 1)) / 25);
  return { ...toPiecewise({ points: [[0]] }), degree, dimension, width, frame, radius: radiusOf(net) };
}

function mergedBreaks(a: Basis, b: Basis): number[] {
  const inner = [a, b].flatMap(({ knots, degree }) => interiorBreaks(knots, degree).map(({ at }) => at));
  return [endOf(a, 0), ...new Set(inner.sort((s, t) => s - t)), endOf(a, 1)];
}

/** For a range of u, a function from a range of v to that cell of a net, with at least some degree in u. */
function cellsOf({ bases: [u, v], width, c }: Net, degree: number): (from: number, to: number) => Pieces {
  const row = countOf(v) * width;
  const alongU = new Pieces(u, row).load(c);
  const alongV = new Pieces(v, (degree + 1) * width);
  const [elevated, strip] = [allocate((degree + 1) * row), allocate((degree + 1) * row)];
  return (from, to) => {
    const rows = alongU.between(from, to);
    const raised = degree > u.degree ? elevateFlat(rows, u.degree, row, degree, elevated) : rows;
    return alongV.load(transpose(raised, degree + 1, countOf(v), width, strip));
  };
}

/**
 * A bound, in world units, on the distance at equal parameters between two nets in one frame and on one domain.
 *
 * @param enough No work is spent on tightening a bound that is already this small, in local units.
 * @param hopeless The bound is Infinity as soon as that of a cell passes this, in local units.
 */
export function certifyNets(a: Net, b: Net, enough = 0, hopeless = Infinity): number {
  const rational = a.width > a.dimension || b.width > b.dimension;
  const common = Math.max(a.bases[0].degree, b.bases[0].degree);
  const [first, second] = [a, b].map((net) => cellsOf(net, rational ? net.bases[0].degree : common));
  const mayBeAlike = a.width === b.width && rational && a.bases.every(({ degree }, k) => degree >= b.bases[k].degree);
  const raised = mayBeAlike ? cellsOf(b, common) : undefined;
  const [us, vs] = [0, 1].map((axis) => mergedBreaks(a.bases[axis], b.bases[axis]));
  const rounding = roundingTerm(asCurve(a), asCurve(b));
  let worst = 0;
  for (let i = 1; i < us.length; i++) {
    const [stripA, stripB, stripRaised] = [first, second, raised].map((cells) => cells?.(us[i - 1], us[i]));
    for (let j = 1; stripA && stripB && j < vs.length; j++) {
      const p = stripA.between(vs[j - 1], vs[j]);
      const goal = Math.max(enough - rounding, rounding / 8, worst);
      // It takes the difference of the weights too, and so has the rounding term twice.
      let bound = stripRaised
        ? boundAlike(a, p, b, stripRaised.between(vs[j - 1], vs[j]), goal - rounding) + rounding
        : Infinity;
      if (!(bound <= goal)) {
        const q = stripB.between(vs[j - 1], vs[j]);
        bound = rational ? boundRational(a, p, b, q, goal) : boundPolynomial(a, p, b, q, common + 1, goal);
      }
      if (bound > hopeless) return Infinity;
      worst = Math.max(worst, bound);
    }
  }
  const bound = worst + rounding;
  if (!(bound < Infinity)) return Infinity;
  // The last sum may have rounded down, and a subnormal quotient may.
  return bound === 0 ? 0 : (bound * (1 + 2 * Number.EPSILON)) / a.frame.scale + Number.MIN_VALUE;
}
