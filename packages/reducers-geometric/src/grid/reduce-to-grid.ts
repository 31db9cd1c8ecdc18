import { checkTolerance, failOption } from "@lowerdeg/core/kit";
import { GridCover } from "./cover.js";
import { placeNodes } from "./nodes.js";
import { decimalsOfStep, MOST_DECIMALS } from "./numbers.js";
import type { GridOptions, GridPath, Passage } from "./passage.js";

/** Sums of relative commands are right to about this share of the largest coordinate. */
const NOISE = 1e-12;

/**
 * Brings planar path commands onto a decimal grid, in few characters, and proves how far they move. It drops nodes, and
 * takes lines, arcs, quadratics or cubics, whichever is shortest. Passages that end at one junction still meet. It adds no
 * node and does not smooth a polyline, so give it the result of `reduceBeziers` for a trace. For path data as text, use
 * `reducePathData` of `@lowerdeg/formats/path-data`.
 *
 * @returns A path for each passage; undefined for one whose tolerance is too near to the spacing of doubles.
 * @throws `LowerdegError` with the code `INVALID_OPTION` if `decimals` is no whole number from 0 on, or a tolerance is
 * not above 0.
 * @example
 * ```js
 * import { reduceToGrid } from "@lowerdeg/reducers-geometric/grid";
 *
 * const points = [[0.004, 0], [9.996, 5.003]];
 * const passage = { commands: [{ points }], tolerances: [0.1], ends: [{ junction: 0 }, { junction: 1 }] };
 * const [{ commands }] = reduceToGrid([passage], { decimals: 1, junctions: points });
 * console.log(commands[0].points.join(" ")); // => 0,0 10,5
 * ```
 * @see `docs/formats/svg.md#how-simplify-works`
 * @group Reducing
 */
export function reduceToGrid(passages: readonly Passage[], options: GridOptions): (GridPath | undefined)[] {
  if (!(Number.isInteger(options.decimals) && options.decimals >= 0))
    failOption("decimals", options.decimals, "a whole number from 0 on");
  let largest = Number.MIN_VALUE;
  for (const { commands, tolerances } of passages) {
    for (const [i, { points }] of commands.entries()) {
      checkTolerance(tolerances[i]);
      for (const [x, y] of points) largest = Math.max(largest, Math.abs(x), Math.abs(y));
    }
  }
  const finest = Math.max(0, Math.min(MOST_DECIMALS, decimalsOfStep(10 * NOISE * largest)));
  const places = placeNodes(passages, options, finest);
  const radii: number[] = [];
  return passages.map((passage, i) => new GridCover(passage, places[i], options, finest, radii).path());
}
