// Accented glyphs repeat the contours of their parts. A contour that is moved by whole units has the same result, moved.
import type { FlatContour, StoredContour } from "../../shared/font.js";

/** When so many contours are known, all are forgotten. */
const MOST_KNOWN = 4096;

/** A contour wherever it stands. */
export interface Known {
  /** Where it was first seen. */
  readonly first: FlatContour;
  /** The least and the largest x and y of its coordinates. */
  readonly box: readonly number[];
  /** What it became there, once it has been reduced. */
  stored: StoredContour | undefined;
  errorBound: number;
}

function boxOf(coordinates: readonly number[]): number[] {
  const box = [coordinates[0], coordinates[1], coordinates[0], coordinates[1]];
  for (let i = 2; i < coordinates.length; i++) {
    if (coordinates[i] < box[i & 1]) box[i & 1] = coordinates[i];
    else if (coordinates[i] > box[2 + (i & 1)]) box[2 + (i & 1)] = coordinates[i];
  }
  return box;
}

function isSame(a: readonly number[], b: readonly number[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** Tells which contours of a font have been seen before. */
export class KnownContours {
  private readonly byHash = new Map<number, Known>();

  /** What is known of a contour. If it is new, it is its own `first`. */
  find(contour: FlatContour): Known {
    const { coordinates } = contour;
    let hash = 0;
    for (let i = 0; i < coordinates.length; i++) hash = (31 * hash + coordinates[i]) & 0x1ffffff;
    const known = this.byHash.get(hash);
    if (known && isSame(known.first.coordinates, coordinates)) return known;
    if (this.byHash.size === MOST_KNOWN) this.byHash.clear();
    const fresh = { first: contour, box: boxOf(coordinates), stored: undefined, errorBound: Number.NaN };
    this.byHash.set(hash, fresh);
    return fresh;
  }
}
