// Two edges that run side by side paint a sliver: a fine line, a gap or a rim. If each moved by the whole tolerance, it
// could double or vanish. So such edges get a share of their distance as their leeway.
import { groupBy } from "../../shared/group-by.js";
import type { Affine } from "../../shared/placement/affine.js";
import { planeStretch } from "../../shared/placement/affine.js";
import { samePoint } from "../../shared/placement/chain.js";
import { largest } from "../../shared/placement/space.js";
import { Chords } from "./chords.js";
import { chordOf, type Stride, type Subpath } from "./subpaths.js";

/** In tolerances: the widest sliver, and the shortest that counts. */
const SLIVER = { width: 2.5, length: 6 };
/** The leeway as a share of a sliver's width; the least, in tolerances; and the least where edges lie on each other. */
const LEEWAY = { share: 0.35, least: 0.25, flush: 0.1 };
/** Chords are side by side if the slope of one to the other is below this. */
const PARALLEL = 0.4;

const isSameMap = (a: Affine, b: Affine): boolean => a === b || a.every((axis, i) => samePoint(axis, b[i]));

/** A subpath in one of its places. */
interface Placed {
  readonly subpath: Subpath;
  readonly map: Affine;
  readonly definition?: object;
}

function limitScene(placed: readonly Placed[], tolerance: number, size: number): void {
  let [count, length] = [0, 0];
  for (const { subpath, map } of placed) {
    count += subpath.strides.length;
    length += planeStretch(map) * subpath.strides.reduce((sum, stride) => sum + chordOf(stride), 0);
  }
  // Long edges are not cut into more chords than there are edges.
  const chords = new Chords(tolerance / 5, Math.max(size / 40, length / (count + 500)));
  const strides: Stride[] = [];
  const maps: Affine[] = [];
  const covers: number[] = [];
  for (const { subpath, map } of placed) {
    const cover = planeStretch(map) * largest(subpath.path.paint.strokes, ({ reach }) => reach);
    for (const stride of subpath.strides) {
      chords.add(stride, strides.push(stride) - 1, map);
      maps.push(map);
      covers.push(cover);
    }
  }
  const { values } = chords;
  const widest = SLIVER.width * tolerance;
  // For each stride: along what length it borders a sliver, and that sliver's area.
  const [lengths, areas] = [new Float64Array(strides.length), new Float64Array(strides.length)];
  chords.pairs(widest, (a, b) => {
    const dx = values[a + 2] - values[a];
    const dy = values[a + 3] - values[a + 1];
    const length = Math.sqrt(dx * dx + dy * dy);
    // The second chord's ends, along and across the first.
    const u0 = ((values[b] - values[a]) * dx + (values[b + 1] - values[a + 1]) * dy) / length;
    const u1 = ((values[b + 2] - values[a]) * dx + (values[b + 3] - values[a + 1]) * dy) / length;
    let from = Math.max(0, Math.min(u0, u1));
    let to = Math.min(length, Math.max(u0, u1));
    if (!(to - from > 1e-3 * tolerance)) return;
    const v0 = ((values[b + 1] - values[a + 1]) * dx - (values[b] - values[a]) * dy) / length;
    const slope =
      (((values[b + 3] - values[a + 1]) * dx - (values[b + 2] - values[a]) * dy) / length - v0) / (u1 - u0) || 1e-12;
    if (Math.abs(slope) > PARALLEL) return;
    const crossing = u0 - v0 / slope;
    from = Math.max(from, crossing - widest / Math.abs(slope));
    to = Math.min(to, crossing + widest / Math.abs(slope));
    const [own, other] = [values[a + 4], values[b + 4]];
    if (
      !(to > from) ||
      (own !== other &&
        strides[own].border >= 0 &&
        strides[own].border === strides[other].border &&
        isSameMap(maps[own], maps[other]))
    )
      return;
    const area = ((to - from) * (Math.abs(v0 + slope * (from - u0)) + Math.abs(v0 + slope * (to - u0)))) / 2;
    // Their strokes paint it over.
    if (area < (to - from) * (covers[own] + covers[other])) return;
    lengths[own] += to - from;
    lengths[other] += to - from;
    areas[own] += area;
    areas[other] += area;
  });
  for (let i = 0, at = 0; i < placed.length; i++) {
    const { length: count } = placed[i].subpath.strides;
    for (let first = at, end = first + 1; first < at + count; first = end++) {
      if (lengths[first] === 0) continue;
      // A sliver may run along many short strides.
      let total = lengths[first];
      while (end < at + count && lengths[end] > 0) total += lengths[end++];
      for (let k = first; k < end && total > SLIVER.length * tolerance; k++) {
        const width = areas[k] / lengths[k];
        const leeway =
          width < LEEWAY.flush * tolerance
            ? LEEWAY.flush * tolerance
            : Math.max(LEEWAY.least * tolerance, LEEWAY.share * width);
        strides[k].leeway = Math.min(strides[k].leeway, leeway);
      }
    }
    at += count;
  }
}

/** A sliver narrower than this share of the picture cannot be seen at any size at which the picture can. */
const FINEST = 1 / 8000;

/**
 * Sets the leeway of the strides of filled subpaths, for a tolerance and a size of the picture in the root's user units.
 * Strides of one border will get the same result, and so paint no sliver where they lie on each other.
 */
export function limitLeeway(subpaths: readonly Subpath[], tolerance: number, size: number): void {
  if (!(tolerance > FINEST * size)) return;
  const placed: Placed[] = [];
  for (const subpath of subpaths) {
    const { paint, places } = subpath.path;
    for (const { map, definition } of paint.isFilled ? places : []) placed.push({ subpath, map, definition });
  }
  for (const own of groupBy(placed, ({ definition }) => definition).values())
    limitScene(own, tolerance, Math.max(size, 200 * tolerance));
}
