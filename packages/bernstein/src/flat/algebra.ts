// Bézier algebra on flat arrays: `degree + 1` coefficients of `width` numbers each.
// Except for the derivative, every result is a combination with non-negative weights that are each accurate to a few
// units of the last place. The certifier's rounding term relies on that.
import { binomials } from "./binomial.js";
import { allocate, Scratch } from "./memory.js";

/** Keeps the part after the point that divides the parameter range as `before : after`, in place (de Casteljau). */
export function keepRight(c: Float64Array, degree: number, width: number, before: number, after: number): void {
  for (let end = degree * width; end > 0; end -= width) {
    for (let i = 0; i < end; i++) c[i] = after * c[i] + before * c[i + width];
  }
}

/** Keeps the part before that point, in place. `before + after` is 1. */
export function keepLeft(c: Float64Array, degree: number, width: number, before: number, after: number): void {
  const last = (degree + 1) * width - 1;
  for (let start = width; start <= last; start += width) {
    for (let i = last; i >= start; i--) c[i] = after * c[i - width] + before * c[i];
  }
}

/**
 * The same polynomial in a higher degree.
 *
 * @group Algebra
 */
export function elevateFlat(
  c: Float64Array,
  degree: number,
  width: number,
  target: number,
  out = allocate((target + 1) * width),
): Float64Array {
  if (target === degree + 1) {
    for (let k = 0; k <= target; k++) {
      const before = k / target;
      const after = (target - k) / target;
      for (let at = k * width; at < (k + 1) * width; at++)
        out[at] = (k > 0 ? before * c[at - width] : 0) + (k < target ? after * c[at] : 0);
    }
    return out;
  }
  const own = binomials(degree);
  const added = binomials(target - degree);
  const total = binomials(target);
  for (let k = 0; k <= target; k++) {
    const row = k * width;
    for (let d = 0; d < width; d++) out[row + d] = 0;
    for (let i = Math.max(0, k - target + degree); i <= Math.min(degree, k); i++) {
      const share = (own[i] * added[k - i]) / total[k];
      for (let d = 0; d < width; d++) out[row + d] += share * c[i * width + d];
    }
  }
  return out;
}

/**
 * The derivative, one degree lower.
 *
 * @group Algebra
 */
export function differentiateFlat(c: Float64Array, degree: number, width: number): Float64Array {
  const out = allocate(Math.max(degree, 1) * width);
  for (let i = 0; i < degree * width; i++) out[i] = degree * (c[i + width] - c[i]);
  return out;
}

/** The product with a scalar polynomial, whose degree is `scalar.length − 1`. */
export function multiplyFlat(c: Float64Array, degree: number, width: number, scalar: ArrayLike<number>): Float64Array {
  const other = scalar.length - 1;
  const [own, theirs, total] = [binomials(degree), binomials(other), binomials(degree + other)];
  const out = allocate((degree + other + 1) * width);
  for (let i = 0; i <= degree; i++) {
    for (let j = 0; j <= other; j++) {
      const share = ((own[i] * theirs[j]) / total[i + j]) * scalar[j];
      for (let d = 0; d < width; d++) out[(i + j) * width + d] += share * c[i * width + d];
    }
  }
  return out;
}

/** The composition of a cubic with the quadratic (0, bend, 1), which is what most witnesses ask for. */
export function bendCubic(c: Float64Array, width: number, bend: number, out: Float64Array): Float64Array {
  // The products of φ = 2bt(1 − t) + t² and 1 − φ = (1 − t)² + 2at(1 − t), over the binomials of degree 6.
  const b = bend;
  const a = 1 - bend;
  for (let d = 0; d < width; d++) {
    const c0 = c[d];
    const c1 = c[width + d];
    const c2 = c[2 * width + d];
    const c3 = c[3 * width + d];
    out[d] = c0;
    out[width + d] = a * c0 + b * c1;
    out[2 * width + d] = (4 * a * a * c0 + (1 + 8 * a * b) * c1 + 4 * b * b * c2) / 5;
    out[3 * width + d] =
      (2 * a * a * a * c0 + 3 * a * (1 + 2 * a * b) * c1 + 3 * b * (1 + 2 * a * b) * c2 + 2 * b * b * b * c3) / 5;
    out[4 * width + d] = (4 * a * a * c1 + (1 + 8 * a * b) * c2 + 4 * b * b * c3) / 5;
    out[5 * width + d] = a * c2 + b * c3;
    out[6 * width + d] = c3;
  }
  return out;
}

const powerScratch = new Scratch();

/** The composition c(φ(t)) with a scalar polynomial φ, whose degree is `inner.length − 1`. */
export function composeFlat(
  c: Float64Array,
  degree: number,
  width: number,
  inner: ArrayLike<number>,
  out = allocate((degree * (inner.length - 1) + 1) * width),
): Float64Array {
  // Horner's rule, sum = sum·(1 − φ) + C(n, i)·cᵢ·φⁱ, in the basis tᵏ(1 − t)ⁿ⁻ᵏ, where a product is a convolution.
  const step = inner.length - 1;
  const own = binomials(degree);
  const scale = binomials(step);
  const power = powerScratch.take(degree * step + 1);
  power[0] = 1;
  for (let d = 0; d < width; d++) out[d] = c[d];
  for (let i = 1; i <= degree; i++) {
    for (let k = i * step; k >= 0; k--) {
      const first = Math.max(0, k - (i - 1) * step);
      const last = Math.min(step, k);
      let term = 0;
      for (let j = first; j <= last; j++) term += scale[j] * inner[j] * power[k - j];
      power[k] = term;
      for (let d = 0; d < width; d++) {
        let sum = own[i] * term * c[i * width + d];
        for (let j = first; j <= last; j++) sum += scale[j] * (1 - inner[j]) * out[(k - j) * width + d];
        out[k * width + d] = sum;
      }
    }
  }
  const total = binomials(degree * step);
  for (let k = 0; k <= degree * step; k++) for (let d = 0; d < width; d++) out[k * width + d] /= total[k];
  return out;
}

const valueScratch = new Scratch();

/**
 * The value at t. It is the first `width` numbers of a shared array, which the next call overwrites.
 *
 * @group Algebra
 */
export function evaluateFlat(c: ArrayLike<number>, degree: number, width: number, t: number): Float64Array {
  const length = (degree + 1) * width;
  const work = valueScratch.take(length);
  for (let i = 0; i < length; i++) work[i] = c[i];
  keepRight(work, degree, width, t, 1 - t);
  return work;
}

/**
 * The product of a row-major matrix with `columns` columns and the coefficients.
 *
 * @group Algebra
 */
export function applyMatrix(matrix: Float64Array, columns: number, c: Float64Array, width: number): Float64Array {
  const rows = matrix.length / columns;
  const out = allocate(rows * width);
  for (let i = 0; i < rows; i++) {
    for (let d = 0; d < width; d++) {
      let sum = 0;
      for (let j = 0; j < columns; j++) sum += matrix[i * columns + j] * c[j * width + d];
      out[i * width + d] = sum;
    }
  }
  return out;
}
