/** What counts as smooth, as a corner and as closed, wherever two pieces of a path meet. */
export const JOINTS: {
  /** A turn of fewer radians than this comes from the digits of a file. */
  readonly smooth: number;
  /** Unless `corner` is given or turns are judged, a turn of more degrees than this is a corner. */
  readonly corner: number;
  /** Ends that are closer than this share of the tolerance meet. */
  readonly weld: number;
} = { smooth: 1e-3, corner: 10, weld: 1 / 8 };
