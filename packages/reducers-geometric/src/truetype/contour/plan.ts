/** An inner node that is dropped, but whose x or y a junction still has to reach. */
export interface Extreme {
  /** The junction after this many off-curve points. */
  readonly junction: number;
  /** The cubic that starts at the node, counted from the run's first. */
  readonly node: number;
  readonly axis: number;
}

/** What to fit. */
export interface Plan {
  /** The cubics, from the first to before the last. */
  readonly from: number;
  readonly to: number;
  /** The parameters of the source that the start, each junction and the end are near. */
  readonly stations: readonly number[];
  readonly extremes: readonly Extreme[];
  /** For each end, the factor on the leeway of its handle. It is 1 unless the grid has no such handle. */
  readonly leeways: readonly [start: number, end: number];
}

/** A plan and its result. A line has no off-curve points. */
export interface Run extends Plan {
  /** The x and y of the off-curve points. */
  readonly points: readonly number[];
  readonly bound: number;
}

/** The leeways of a run that keeps both tangents, and of one that need keep neither. */
export const STRICT = [1, 1] as const;
export const LOOSE = [Infinity, Infinity] as const;

/** The handle that an end must have, if any. */
export type Handle = readonly [x: number, y: number] | undefined;
