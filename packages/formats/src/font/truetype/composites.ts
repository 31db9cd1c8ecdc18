// Finds the glyphs that are exactly other glyphs' contours, moved.
import type { StoredContour } from "../../shared/font.js";
import { isInt16 } from "./contours.js";

/** How many contours are compared for one glyph. Only fonts made of a few repeated dots come near it. */
const MOST_WORK = 20_000;

/** A plain glyph, moved. */
export interface Component {
  readonly glyph: number;
  readonly x: number;
  readonly y: number;
}

/** A component that lies on some contours of a glyph. */
interface Overlay extends Component {
  readonly covers: readonly number[];
}

/** A plain glyph, and its rarest contour. */
interface Base {
  readonly glyph: number;
  readonly contours: readonly StoredContour[];
  readonly anchor: StoredContour;
}

/** Looks for the components of one glyph. */
class Search {
  private readonly contours: readonly StoredContour[];
  private work = 0;

  constructor(contours: readonly StoredContour[]) {
    this.contours = contours;
  }

  /** Components that give each contour once, in the glyph's own order as far as they can. */
  components(bases: ReadonlyMap<number, readonly Base[]>): Component[] | undefined {
    const overlays: Overlay[] = [];
    for (const { key, x, y } of this.contours) {
      for (const base of bases.get(key) ?? []) {
        if (this.work > MOST_WORK) break;
        const overlay = this.overlay(base, x - base.anchor.x, y - base.anchor.y);
        if (overlay) overlays.push(overlay);
      }
    }
    const isInOrder = ({ covers }: Overlay) => Number(covers.every((contour, i) => contour === covers[0] + i));
    overlays.sort((a, b) => isInOrder(b) - isInOrder(a) || b.covers.length - a.covers.length);
    this.work = 0;
    return this.cover(overlays, []);
  }

  private overlay({ glyph, contours }: Base, x: number, y: number): Overlay | undefined {
    const covers: number[] = [];
    for (const wanted of contours) {
      this.work += this.contours.length;
      const found = this.contours.findIndex(
        (own, i) => own.key === wanted.key && own.x === wanted.x + x && own.y === wanted.y + y && !covers.includes(i),
      );
      if (found < 0) return undefined;
      covers.push(found);
    }
    return isInt16(x) && isInt16(y) ? { glyph, x, y, covers } : undefined;
  }

  private cover(overlays: readonly Overlay[], covered: readonly number[]): Component[] | undefined {
    if (covered.length === this.contours.length) return [];
    const next = this.contours.findIndex((_, i) => !covered.includes(i));
    for (const overlay of overlays) {
      if (this.work++ > MOST_WORK) break;
      if (!overlay.covers.includes(next) || overlay.covers.some((contour) => covered.includes(contour))) continue;
      const rest = this.cover(overlays, [...covered, ...overlay.covers]);
      if (rest) return [overlay, ...rest];
    }
    return undefined;
  }
}

/** The components of each glyph that can be a composite. They are plain glyphs, so composites do not nest. */
export function findComposites(glyphs: readonly (readonly StoredContour[])[]): Map<number, Component[]> {
  const uses = new Map<number, number>();
  for (const contours of glyphs) for (const { key } of contours) uses.set(key, (uses.get(key) ?? 0) + 1);
  const usesOf = ({ key }: StoredContour) => uses.get(key) ?? 0;
  // The first glyph stands for a missing one, and subsetters empty it.
  const shared = [...glyphs.keys()].filter(
    (glyph) => glyph > 0 && glyphs[glyph].length > 0 && glyphs[glyph].every((contour) => usesOf(contour) > 1),
  );
  const bases = new Map<number, Base[]>();
  const composites = new Map<number, Component[]>();
  for (const glyph of shared.sort((a, b) => glyphs[a].length - glyphs[b].length)) {
    const contours = glyphs[glyph];
    const components = new Search(contours).components(bases);
    if (components) {
      composites.set(glyph, components);
      continue;
    }
    const anchor = contours.reduce((rarest, contour) => (usesOf(contour) < usesOf(rarest) ? contour : rarest));
    if (!bases.has(anchor.key)) bases.set(anchor.key, []);
    bases.get(anchor.key)?.push({ glyph, contours, anchor });
  }
  return composites;
}
