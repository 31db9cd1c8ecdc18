// How smoothly a curve passes from the end of one piece to the start of another.
import { lengthOf, type Piecewise, tangentAt } from "@lowerdeg/bernstein/kit";
import { JOINTS } from "@lowerdeg/core/kit";
import { lengthOfSum } from "../../algebra/vector.js";
import { taylorAt } from "./taylor.js";

/** Values that agree to this fraction are the same: CAD files carry about ten digits. */
export const SAME = 1e-8;

/** What writing geometry with ten digits does to it, as a share of its size. */
export const FILE_BLUR = 1e-9;

/** A joint that is not smooth. A `kink` keeps the direction and changes the speed. */
export interface Joint {
  readonly kind: "gap" | "corner" | "kink";
  /** The size of the jump in the derivative, and that as a fraction of the speed. */
  readonly jump: number;
  readonly relativeJump: number;
}

const pieceLength = ({ breaks }: Piecewise, piece: number): number => breaks[piece + 1] - breaks[piece];

/**
 * A quick test that passes nearly every joint of a polynomial curve: one point, and one non-zero derivative, or two that
 * differ by less than `slight` over the later piece.
 */
function isPlainlySmooth(source: Piecewise, before: number, after: number, noise: number, slight: number): boolean {
  const { degree, width, dimension, coefficients: c } = source;
  if (width > dimension) return false;
  const end = (before * (degree + 1) + degree) * width;
  const start = after * (degree + 1) * width;
  const ratio = pieceLength(source, after) / pieceLength(source, before);
  let gap = 0;
  let jump = 0;
  let handle = 0;
  for (let d = 0; d < width; d++) {
    const outgoing = c[start + width + d] - c[start + d];
    gap += Math.abs(c[start + d] - c[end + d]);
    jump += Math.abs(outgoing - ratio * (c[end + d] - c[end - width + d]));
    handle += Math.abs(outgoing);
  }
  if (gap > noise) return false;
  return degree * jump < slight || (jump < SAME * handle && handle > width * noise * Math.max(1, ratio));
}

/** What happens between two pieces; undefined if the derivative carries on. A gap up to `weld` is closed. */
export function jointBetween(
  source: Piecewise,
  before: number,
  after: number,
  noise: number,
  weld: number,
  slight = 0,
): Joint | undefined {
  if (isPlainlySmooth(source, before, after, noise, slight)) return undefined;
  const [end, incoming] = taylorAt(source, before, 1, 1);
  const [start, outgoing] = taylorAt(source, after, 0, 1);
  if (lengthOfSum(1, end, -1, start) > weld) return { kind: "gap", jump: 0, relativeJump: 0 };

  const [rateIn, rateOut] = [1 / pieceLength(source, before), 1 / pieceLength(source, after)];
  const jump = lengthOfSum(rateIn, incoming, -rateOut, outgoing);
  const relativeJump = jump / Math.max(rateIn * lengthOf(incoming), rateOut * lengthOf(outgoing));
  const back = tangentAt(source, before, 1, noise);
  const ahead = tangentAt(source, after, 0, noise);
  if (back && ahead) {
    // A handle lost in the noise of a tiny span says nothing; the tangent then comes from further off.
    const doubt = noise / back.length + noise / ahead.length;
    const turn = lengthOfSum(1, back.direction, 1, ahead.direction);
    if (turn > JOINTS.smooth + doubt) return { kind: "corner", jump, relativeJump };
  }
  return jump > source.degree * noise * (rateIn + rateOut) ? { kind: "kink", jump, relativeJump } : undefined;
}

/** The highest order, up to `highest`, to which the derivatives of two pieces agree where they meet; −1 for none. */
export function continuityBetween(
  source: Piecewise,
  before: number,
  after: number,
  highest: number,
  noise: number,
  same: number,
): number {
  const incoming = taylorAt(source, before, 1, highest);
  const outgoing = taylorAt(source, after, 0, highest);
  const shorter = Math.min(pieceLength(source, before), pieceLength(source, after));
  let amplified = noise;
  for (let k = 0; k <= highest; k++) {
    const [a, b] = [(shorter / pieceLength(source, before)) ** k, (shorter / pieceLength(source, after)) ** k];
    const size = k === 0 ? 0 : a * lengthOf(incoming[k]) + a * lengthOf(incoming[1]);
    if (lengthOfSum(a, incoming[k], -b, outgoing[k]) > amplified + same * size) return k - 1;
    // The k-th Taylor coefficient is C(n, k) times a k-th difference.
    amplified *= (2 * Math.max(1, source.degree - k)) / (k + 1);
  }
  return highest;
}
