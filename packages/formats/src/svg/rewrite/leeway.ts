// Two edges that run side by side paint a sliver: a fine line, a gap or a rim. If each moved by the whole tolerance, it
// could double or vanish. So such edges get a share of their distance as their leeway.
import { groupBy } from "../../shared/group-by.js";
import type { Affine } from "../../shared/placement/affine.js";
import { planeStretch } from "../../shared/placement/affine.js";
import { samePoint } from "../../shared/placement/chain.js";
import { largest } from "../../shared/placement/space.js";
import { chordOf, type Stride, type Subpath } from "./subpaths.js";

/** In tolerances: the widest sliver, and the shortest that counts. */
const SLIVER = { width: 2.5, length: 6 };
/** The leeway as a share of a sliver's width; the least, in tolerances; and the least where edges lie on each other. */
const LEEWAY = { share: 0.35, least: 0.25, flush: 0.1 };
/** Chords are side by side if the slope of one to the other is below this. */
const PARALLEL = 0.4;
/** A chord is compared with so many others of a cell at most, which keeps scribbles linear. */
const MOST_COMPARED = 24;

const isSameMap = (a: Affine, b: Affine): boolean => a === b || a.every((axis, i) => samePoint(axis, b[i]));

/** Edges as short chords, in the root's user units. */
class Chords {
  /** Four coordinates for each, and the index of its stride. */
  readonly ends: number[] = [];
  readonly owners: number[] = [];
  readonly #flatness: number;
  readonly #longest: number;

  constructor(flatness: number, longest: number) {
    this.#flatness = flatness;
    this.#longest = longest;
  }

  add({ curve: { points, weights } }: Stride, owner: number, map: Affine): void {
    const [[a, b], [c, d], , [e, f]] = map;
    const scale = planeStretch(map);
    const degree = weights ? 2 : points.length - 1;
    for (let first = 0; first + 1 < points.length; first += degree) {
      // A line or a conic is the cubic with the middle points of this polygon, under other weights.
      const [p0, p1, p2, p3] = [points[first], points[first + 1], points[first + degree - 1], points[first + degree]];
      const weight = degree === 3 ? 3 : degree === 2 ? 2 * (weights?.[first + 1] ?? 1) : 0;
      let [bend, length] = [0, 0];
      for (let i = first + 1; i <= first + degree; i++) {
        const [p, q, r] = [points[i - 1], points[i], points[i + 1]];
        length += Math.abs(q[0] - p[0]) + Math.abs(q[1] - p[1]);
        if (i < first + degree)
          bend = Math.max(bend, Math.abs(p[0] - 2 * q[0] + r[0]) + Math.abs(p[1] - 2 * q[1] + r[1]));
      }
      const wanted = Math.max(
        Math.sqrt((scale * bend * degree * (degree - 1)) / 10 / this.#flatness),
        (scale * length) / this.#longest,
      );
      const count = Math.min(200, Math.ceil(wanted));
      for (let i = 1, x = a * p0[0] + c * p0[1] + e, y = b * p0[0] + d * p0[1] + f; i <= count; i++) {
        const t = i / count;
        const u = 1 - t;
        const [w0, w3] = [
          degree === 1 ? u : degree === 2 ? u * u : u * u * u,
          degree === 1 ? t : degree === 2 ? t * t : t * t * t,
        ];
        const [w1, w2] = [weight * u * u * t, weight * u * t * t];
        const sum = w0 + w1 + w2 + w3;
        const px = (w0 * p0[0] + w1 * p1[0] + w2 * p2[0] + w3 * p3[0]) / sum;
        const py = (w0 * p0[1] + w1 * p1[1] + w2 * p2[1] + w3 * p3[1]) / sum;
        this.ends.push(x, y);
        x = a * px + c * py + e;
        y = b * px + d * py + f;
        this.ends.push(x, y);
        this.owners.push(owner);
      }
    }
  }

  /** Calls `visit` once for pairs of chords whose boxes are within `gap`. */
  pairs(gap: number, visit: (first: number, second: number) => void): void {
    const { ends, owners } = this;
    const cell = this.#longest + gap;
    const heads = new Int32Array(2 ** Math.ceil(Math.log2(4 * owners.length + 2))).fill(-1);
    const boxes = new Float64Array(ends.length);
    const [next, chords]: number[][] = [[], []];
    const met = new Int32Array(owners.length).fill(-1);
    for (let i = 0, at = 0; i < owners.length; i++, at += 4) {
      for (let k = at; k < at + 2; k++) {
        boxes[k] = Math.min(ends[k], ends[k + 2]) - gap / 2;
        boxes[k + 2] = Math.max(ends[k], ends[k + 2]) + gap / 2;
      }
      const [left, top, right, bottom] = [boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3]];
      const [column, row] = [Math.floor(left / cell), Math.floor(top / cell)];
      for (let k = 0; k < 4; k++) {
        if ((k & 1 && right < (column + 1) * cell) || (k & 2 && bottom < (row + 1) * cell)) continue;
        const mixed = Math.imul(column + (k & 1), 0x9e3779b1) ^ Math.imul(row + (k >> 1), 0x85ebca6b);
        const slot = (mixed ^ (mixed >>> 15)) & (heads.length - 1);
        for (let entry = heads[slot], seen = 0; entry >= 0 && seen < MOST_COMPARED; entry = next[entry], seen++) {
          const other = chords[entry];
          const own = 4 * other;
          if (
            met[other] === i ||
            other === i ||
            boxes[own] > right ||
            boxes[own + 2] < left ||
            boxes[own + 1] > bottom ||
            boxes[own + 3] < top
          )
            continue;
          met[other] = i;
          visit(i, other);
        }
        next.push(heads[slot]);
        heads[slot] = chords.push(i) - 1;
      }
    }
  }
}

function limitScene(placed: readonly { subpath: Subpath; map: Affine }[], tolerance: number, size: number): void {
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
  const { ends, owners } = chords;
  const widest = SLIVER.width * tolerance;
  // For each stride: along what length it borders a sliver, and that sliver's area.
  const [lengths, areas] = [new Float64Array(strides.length), new Float64Array(strides.length)];
  chords.pairs(widest, (first, second) => {
    const [a, b] = [4 * first, 4 * second];
    const [dx, dy] = [ends[a + 2] - ends[a], ends[a + 3] - ends[a + 1]];
    const length = Math.sqrt(dx * dx + dy * dy);
    // The second chord's ends, along and across the first.
    const u0 = ((ends[b] - ends[a]) * dx + (ends[b + 1] - ends[a + 1]) * dy) / length;
    const u1 = ((ends[b + 2] - ends[a]) * dx + (ends[b + 3] - ends[a + 1]) * dy) / length;
    let [from, to] = [Math.max(0, Math.min(u0, u1)), Math.min(length, Math.max(u0, u1))];
    if (!(to - from > 1e-3 * tolerance)) return;
    const v0 = ((ends[b + 1] - ends[a + 1]) * dx - (ends[b] - ends[a]) * dy) / length;
    const slope =
      (((ends[b + 3] - ends[a + 1]) * dx - (ends[b + 2] - ends[a]) * dy) / length - v0) / (u1 - u0) || 1e-12;
    if (Math.abs(slope) > PARALLEL) return;
    const crossing = u0 - v0 / slope;
    from = Math.max(from, crossing - widest / Math.abs(slope));
    to = Math.min(to, crossing + widest / Math.abs(slope));
    const [own, other] = [owners[first], owners[second]];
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
  const placed = subpaths.flatMap((subpath) =>
    subpath.path.paint.isFilled ? subpath.path.places.map((place) => ({ subpath, ...place })) : [],
  );
  for (const own of groupBy(placed, ({ scene }) => scene).values())
    limitScene(own, tolerance, Math.max(size, 200 * tolerance));
}
