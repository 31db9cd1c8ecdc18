import { unitScale } from "@lowerdeg/bernstein/kit";
import { type Curve, LowerdegError } from "@lowerdeg/core";
import { checkChoice, validateCurve } from "@lowerdeg/core/kit";
import {
  CRITERIA,
  type Criterion,
  chooseReparameterization,
  type Reparameterization,
  toPaperScale,
} from "./criteria.js";
import { reweight, weightsOf } from "./homogeneous.js";

/** The result of {@link reparameterize}. */
export interface Reparameterized extends Reparameterization {
  readonly curve: Curve;
}

/**
 * The same rational Bézier curve under the parameter that makes its weights most even. Its points stay bit for bit.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` or `INVALID_OPTION` for bad input, or `UNSUPPORTED` for a
 * curve with knots.
 * @example
 * ```js
 * import { reparameterize } from "@lowerdeg/rational";
 *
 * const { gamma, rho } = reparameterize({ points: [[0, 0], [1, 1], [2, 0]], weights: [1, 2, 4] }, "ratio");
 * console.log(gamma.toFixed(3), rho.toFixed(3)); // => 0.500 1.000
 * ```
 * @see `docs/methods/rational.md#the-formula`
 * @group Algebra
 */
export function reparameterize(curve: Curve, criterion: Criterion = "variance"): Reparameterized {
  validateCurve(curve);
  checkChoice("criterion", criterion, CRITERIA);
  if (curve.knots) {
    throw new LowerdegError("UNSUPPORTED", "this curve has knots; reparameterize each of its bezierPieces() instead");
  }
  const old = curve.weights ?? [1];
  const change = chooseReparameterization(old, criterion);
  if (change.gamma === 1) return { curve, ...change };
  const scale = unitScale(Math.max(...old));
  const coefficients = Float64Array.from(old, (weight) => weight * scale);
  const changed = weightsOf(reweight({ degree: old.length - 1, dimension: 0, coefficients }, change.gamma));
  return { curve: { ...curve, weights: toPaperScale(changed, change, changed, old) }, ...change };
}
