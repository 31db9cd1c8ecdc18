// One span's share of the Gauss–Newton equations: the sums of weight·JᵀNJ and weight·Jᵀr over its nodes. J is the
// sensitivity of a node's point, and N = I − forgiven·TTᵀ makes a move along the tangent T cost less.
import { Scratch } from "@lowerdeg/bernstein/kit";
import { basisAt } from "../../algebra/knots.js";
import type { Zone } from "../zone.js";
import type { Draft } from "./draft.js";
import { sensitivityAt } from "./sensitivity.js";

/**
 * Adds to `sums`, a lower triangle of `length` numbers a row with the right-hand side as one more row. The coordinates
 * of the span's control points come first, and then those of its `2·degree` knots from `firstKnot` on that fit.
 */
export type SpanSums = (
  zone: Zone,
  draft: Draft,
  weights: Float64Array,
  forgiven: number,
  span: number,
  firstKnot: number,
  length: number,
  sums: Float64Array,
) => void;

const rowScratch = new Scratch();
const byKnotScratch = new Scratch();
const basis = new Float64Array(65);

/** The sums for any degree and dimension. */
export const spanSums: SpanSums = ({ degree, width }, draft, weights, forgiven, span, firstKnot, length, sums) => {
  const { knots, points, nodes, residuals, tangents } = draft;
  const order = degree + 1;
  const coordinates = order * width;
  const pull = length * length;
  const byKnot = byKnotScratch.take(2 * degree * width);
  const along = rowScratch.take(length);
  for (let node = nodes.starts[span]; node < nodes.starts[span + 1]; node++) {
    const t = nodes.parameters[node];
    if (length > coordinates) sensitivityAt(knots, points, degree, width, span, t, basis, byKnot);
    else basisAt(knots, degree, span + degree, t, basis);
    const weight = weights[node];
    const at = node * width;
    for (let i = 0, a = 0; i < order; i++) {
      const share = weight * basis[i];
      for (let d = 0; d < width; d++, a++) {
        along[a] = basis[i] * tangents[at + d];
        sums[pull + a] += share * residuals[at + d];
        for (let j = 0; j <= i; j++) sums[a * length + j * width + d] += share * basis[j];
      }
    }
    for (let a = coordinates, k = firstKnot * width; a < length; a++, k += width) {
      along[a] = 0;
      for (let d = 0; d < width; d++) {
        const share = weight * byKnot[k + d];
        along[a] += byKnot[k + d] * tangents[at + d];
        sums[pull + a] += share * residuals[at + d];
        for (let j = 0; j < order; j++) sums[a * length + j * width + d] += share * basis[j];
        for (let b = coordinates, l = firstKnot * width + d; b <= a; b++, l += width)
          sums[a * length + b] += share * byKnot[l];
      }
    }
    for (let a = 0; forgiven > 0 && a < length; a++) {
      const share = forgiven * weight * along[a];
      if (share !== 0) for (let b = 0; b <= a; b++) sums[a * length + b] -= share * along[b];
    }
  }
};
