// What the two ends of a curve keep, and what they keep together if it is closed.
import { allocate, noiseOf, type Piecewise, seamGap } from "@lowerdeg/bernstein/kit";
import type { Curve } from "@lowerdeg/core";
import type { EndCondition, EndConditions } from "@lowerdeg/core/kit";
import { endPiece } from "./end-piece.js";
import { continuityBetween, jointBetween, SAME } from "./joints.js";
import type { Family } from "./make-zone.js";
import { C0, type Cut, G1 } from "./split.js";

/** Higher derivatives are mostly rounding, and pinning them would cost hundreds of spans. */
const SMOOTHEST_SEAM = 6;

type EndPieces = readonly (Piecewise | undefined)[];

/** The last piece of a curve, and then its first. */
function acrossSeam(source: Piecewise, [first = source, last = source]: EndPieces): Piecewise {
  const length = (source.degree + 1) * source.width;
  const coefficients = allocate(2 * length);
  coefficients.set(last.coefficients.subarray(-length));
  coefficients.set(first.coefficients.subarray(0, length), length);
  const [before, after] = [last.breaks[last.count - 1] - last.breaks[last.count], first.breaks[1] - first.breaks[0]];
  return { ...source, count: 2, breaks: Float64Array.of(before, 0, after), coefficients };
}

/** What both ends must keep for a closed curve to stay as smooth at its seam; undefined for an open curve. */
function seamOf(curve: Curve, source: Piecewise, ends: EndPieces, family: Family): EndCondition | undefined {
  const gap = seamGap(curve, source, family.tolerance);
  if (gap === undefined) return undefined;
  const noise = noiseOf(source);
  if (family.degree === 1 || jointBetween(source, source.count - 1, 0, noise, Infinity)?.kind === "corner") return C0;
  // The digits that the gap shows to be lost are lost in the derivatives too.
  const blur = Math.max(noise, 8 * gap, Math.min(0.01 * SAME * source.radius, family.tolerance / 8));
  const highest = Math.min(family.degree - 1, SMOOTHEST_SEAM);
  const order = continuityBetween(acrossSeam(source, ends), 0, 1, highest, blur, SAME);
  return order < 1 ? G1 : { order, geometric: false };
}

/** The least condition that meets both. */
function strongerOf(a: EndCondition, b: EndCondition | undefined): EndCondition {
  if (!b || b.order < a.order) return a;
  return b.order > a.order || a.geometric ? b : a;
}

/** The cuts at which a family starts and ends. With `smoothSeams`, a closed curve keeps more than its ends ask. */
export function outerCuts(family: Family, ends: EndConditions, required: boolean, smoothSeams = true): Cut[] {
  const { curves, inputs, sources } = family;
  const pieces = curves.map((curve, i) => [endPiece(curve, inputs[i], 0), endPiece(curve, inputs[i], 1)]);
  // A tangent that the user asked for is the input's own.
  const isFree = smoothSeams && family.degree > 1 && !(required && ends.some(({ order }) => order > 0));
  const tangents = isFree ? family.turns?.tangents.get(sources[0].breaks[0]) : undefined;
  const seams = curves.map((curve, i) => (tangents?.[i] ? G1 : seamOf(curve, sources[i], pieces[i], family)));
  return [0, 1].map((side) => ({
    at: sources[0].breaks[side * sources[0].count],
    conditions: seams.map((seam) => strongerOf(ends[side], smoothSeams ? seam : undefined)),
    required: required ? ends[side].order : -1,
    apart: true,
    pieces: pieces.map((own) => own[side]),
    tangents,
    closes: seams.map((seam) => side === 1 && seam !== undefined),
  }));
}
