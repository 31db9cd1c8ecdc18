// Finds points of one drawing that are too far from another. It samples one side and is exact on the other, so what it
// finds is a fault, and what it misses proves nothing.
import { between } from "./pieces.js";

function split(piece, share) {
  const [left, right] = [[], []];
  const row = [...piece];
  for (let last = row.length - 1; last >= 0; last--) {
    left.push(row[0]);
    right[last] = row[last];
    for (let i = 0; i < last; i++) row[i] = between(row[i], row[i + 1], share);
  }
  return [left, right];
}

function toChord(point, from, to) {
  const [x, y, z] = [point[0] - from[0], point[1] - from[1], point[2] - from[2]];
  const [u, v, w] = [to[0] - from[0], to[1] - from[1], to[2] - from[2]];
  const share = Math.max(0, Math.min(1, (x * u + y * v + z * w) / (u * u + v * v + w * w) || 0));
  return Math.sqrt((x - share * u) ** 2 + (y - share * v) ** 2 + (z - share * w) ** 2);
}

/**
 * The first place from `after` on at which a piece may be within reach of a point, to within a length of `grain`. The
 * piece covers the places `low` to `high`. It lies within `width` of its chord, and passes each point of that as near.
 */
function firstNear(piece, search, low, high, depth = 0) {
  const { point, reach, grain, after } = search;
  if (high < after) return undefined;
  const [from, to] = [piece[0], piece[piece.length - 1]];
  let width = 0;
  for (let i = 1; i < piece.length - 1; i++) width = Math.max(width, toChord(piece[i], from, to));
  const gap = toChord(point, from, to);
  if (!(gap - width <= reach)) return undefined;
  const isNear = gap + width <= reach || width <= reach / 1024;
  if ((isNear && width + toChord(from, to, to) <= grain) || depth > 80) return Math.max(low, after);
  const [[left, right], middle] = [split(piece, 0.5), (low + high) / 2];
  return firstNear(left, search, low, middle, depth + 1) ?? firstNear(right, search, middle, high, depth + 1);
}

/** Points along some pieces, in order; fewer on each if there are many. */
export function samplesOf(pieces) {
  const steps = Math.max(2, Math.min(12, Math.floor(240 / pieces.length)));
  return pieces.flatMap((piece) => Array.from({ length: steps + 1 }, (_, k) => split(piece, k / steps)[1][0]));
}

/** A point that is out of reach of all pieces. */
export function strayPoint(points, pieces, reach) {
  let last = 0;
  return points.find((point) => {
    const search = { point, reach, grain: Infinity, after: 0 };
    for (let step = 0; step < pieces.length; step++) {
      const index = (last + step) % pieces.length;
      if (firstNear(pieces[index], search, 0, 1) === undefined) continue;
      last = index;
      return false;
    }
    return true;
  });
}

/** The first point that one who walks along the pieces, and may not go back by more than `grain`, cannot keep in reach. */
export function pointOutOfOrder(points, pieces, reach, grain) {
  let after = 0;
  return points.find((point) => {
    for (let index = Math.floor(after); index < pieces.length; index++) {
      const place = firstNear(pieces[index], { point, reach, grain, after }, index, index + 1);
      if (place === undefined) continue;
      after = Math.min(place, index + 1 - 1e-9);
      return false;
    }
    return true;
  });
}

/** How far a point is from some pieces, to three digits, given a length that it exceeds. */
export function distanceOver(least, point, pieces) {
  let [low, high] = [least, 1e30];
  while (high > 1.001 * low) {
    const middle = Math.sqrt(low * high);
    if (strayPoint([point], pieces, middle)) low = middle;
    else high = middle;
  }
  return low;
}
