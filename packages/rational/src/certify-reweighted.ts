import { certify, type Piecewise, UNIT_ROUNDOFF } from "@lowerdeg/bernstein/kit";
import { reweight } from "./homogeneous.js";

/**
 * A bound on |P(γs / (γs + 1 − s)) − Q(s)| for a single rational piece P, with γ taken as exact. That map is monotone,
 * so this bounds the Fréchet distance too.
 */
export function certifyReweighted(portion: Piecewise, gamma: number, result: Piecewise, enough: number): number {
  const { coefficients } = reweight(portion, gamma);
  // The certifier's own term covers the portion's rounding, which is relative to each weight and so survives the change.
  // The change adds a relative error of at most n·u to each number. That moves the numerator, divided by the
  // denominator, by n·u·radius, and the denominator's error moves the quotient as far again.
  const rounding = (2.02 * portion.degree * UNIT_ROUNDOFF * portion.radius) / portion.frame.scale;
  const bound = certify({ ...portion, coefficients }, result, Math.max(0, enough - rounding));
  return (bound + rounding) * (1 + 4 * UNIT_ROUNDOFF) + Number.MIN_VALUE;
}
