// A node that is the midpoint of its two handles need not be stored, so handles are evened out where the fit allows.
import type { Contour } from "./contour.js";
import { type Fitting, fitRun, resample } from "./fit-run.js";
import type { Handle, Run } from "./plan.js";

/** No handle serves both sides of a node that turns by more radians. */
const MOST_TURN = 0.1;
/** Handles whose lengths differ by a larger factor are not worth a try. */
const MOST_RATIO = 5;
/**
 * How many tolerances a handle may move across the next leg, in a run with no other point to make up for it, and with one.
 * Most tries fail; in real fonts, hardly one in a thousand that holds moves further.
 */
const MOST_SHIFT = [5, 18];
/** Where between two handles to try: for runs that are equally stiff, and for a stiff one on the left or on the right. */
const SHARES = { alike: [0.5, 0, 1, 0.25, 0.75], left: [0, 0.25], right: [1, 0.75] };

/** The x or y of the node where a run starts (side 0) or ends (side 1). */
const nodeOf = ({ coordinates, cubics }: Contour, run: Run, side: number, axis: number): number =>
  Math.round(coordinates[(side ? cubics[run.to - 1].at + 6 : cubics[run.from].at) + axis]);

/** The x or y of a run's first (side 0) or last (side 1) off-curve point. */
const handleOf = ({ points }: Run, side: number, axis: number): number => points[side * (points.length - 2) + axis];

/** Whether the node where a run starts is the midpoint of its handles. */
export function isImplied(contour: Contour, before: Run, after: Run): boolean {
  if (before.points.length === 0 || after.points.length === 0) return false;
  return (
    handleOf(before, 1, 0) + after.points[0] === 2 * nodeOf(contour, after, 0, 0) &&
    handleOf(before, 1, 1) + after.points[1] === 2 * nodeOf(contour, after, 0, 1)
  );
}

/** The runs of a contour, as a ring if it is closed. */
class Ring {
  private readonly fitting: Fitting;
  private readonly runs: Run[];

  constructor(fitting: Fitting, runs: Run[]) {
    this.fitting = fitting;
    this.runs = runs;
  }

  private before(i: number): number {
    return (i === 0 ? this.runs.length : i) - 1;
  }

  private after(i: number): number {
    return i + 1 === this.runs.length ? 0 : i + 1;
  }

  private isImplied(i: number): boolean {
    const { contour } = this.fitting;
    return (i > 0 || contour.isClosed) && isImplied(contour, this.runs[this.before(i)], this.runs[i]);
  }

  /** Whether the node where a run starts is stored, and smooth between two curves. */
  isOpen(i: number): boolean {
    const { runs, fitting } = this;
    const isSmooth = runs[i].points.length > 0 && fitting.contour.cubics[runs[i].from].turn <= MOST_TURN;
    return isSmooth && runs[this.before(i)].points.length > 0 && !this.isImplied(i);
  }

  /** Whether a run is likely to bear a move of its handle at one side, if `free` other points can follow. */
  private bears(run: Run, side: number, dx: number, dy: number, free: number): boolean {
    if (free >= MOST_SHIFT.length || (dx === 0 && dy === 0)) return true;
    const { contour, tolerance } = this.fitting;
    const { points } = run;
    const next = side ? points.length - 4 : 2;
    const x = (points.length > 2 ? points[next] : nodeOf(contour, run, 1 - side, 0)) - handleOf(run, side, 0);
    const y = (points.length > 2 ? points[next + 1] : nodeOf(contour, run, 1 - side, 1)) - handleOf(run, side, 1);
    return free >= 0 && Math.abs(dx * y - dy * x) <= MOST_SHIFT[free] * tolerance * Math.sqrt(x * x + y * y);
  }

  /** A run with one handle moved, and the other held if its node is implied. With `isDry` it only asks if that is likely. */
  private refit(i: number, side: number, x: number, y: number, isDry: boolean): Run | undefined {
    const run = this.runs[i];
    const dx = x - handleOf(run, side, 0);
    const dy = y - handleOf(run, side, 1);
    if (dx === 0 && dy === 0) return run;
    const isHeld = this.isImplied(side ? i : this.after(i));
    if (isDry) return this.bears(run, side, dx, dy, run.points.length / 2 - (isHeld ? 2 : 1)) ? run : undefined;
    const far: Handle = isHeld ? [handleOf(run, 1 - side, 0), handleOf(run, 1 - side, 1)] : undefined;
    return side ? fitRun(this.fitting, run, far, [x, y]) : fitRun(this.fitting, run, [x, y], far);
  }

  /** Gives the node where a run starts the handles ±(x, y), if both runs can take them. */
  private tie(i: number, nodeX: number, nodeY: number, x: number, y: number): boolean {
    const { runs } = this;
    const before = this.before(i);
    if (before === i) {
      const ring = fitRun(this.fitting, runs[i], [nodeX + x, nodeY + y], [nodeX - x, nodeY - y]);
      runs[i] = ring ?? runs[i];
      return ring !== undefined;
    }
    const isLikely = this.refit(before, 1, nodeX - x, nodeY - y, true) && this.refit(i, 0, nodeX + x, nodeY + y, true);
    const left = isLikely && this.refit(before, 1, nodeX - x, nodeY - y, false);
    const right = left && this.refit(i, 0, nodeX + x, nodeY + y, false);
    if (!left || !right) return false;
    runs[before] = left;
    runs[i] = right;
    return true;
  }

  /** Tries handles between the two that an open node has, nearer to that of the run with less freedom. */
  evenOut(i: number): void {
    const left = this.runs[this.before(i)];
    const right = this.runs[i];
    const nodeX = nodeOf(this.fitting.contour, right, 0, 0);
    const nodeY = nodeOf(this.fitting.contour, right, 0, 1);
    const leftX = nodeX - handleOf(left, 1, 0);
    const leftY = nodeY - handleOf(left, 1, 1);
    const rightX = right.points[0] - nodeX;
    const rightY = right.points[1] - nodeY;
    const ratio = (leftX * leftX + leftY * leftY) / (rightX * rightX + rightY * rightY);
    if (!(ratio < MOST_RATIO ** 2 && ratio > MOST_RATIO ** -2)) return;
    const isStiff = left.points.length === 2;
    const shares = isStiff === (right.points.length === 2) ? SHARES.alike : isStiff ? SHARES.left : SHARES.right;
    for (let k = 0; k < shares.length; k++) {
      const x = Math.round(leftX + shares[k] * (rightX - leftX));
      if (this.tie(i, nodeX, nodeY, x, Math.round(leftY + shares[k] * (rightY - leftY)))) return;
    }
  }

  /** The handle that would make the node at one side of a run implied, if the run is likely to take it with a point more. */
  private mirrored(run: Run, side: number, neighbour: Run): Handle {
    const count = run.points.length / 2;
    const nodeX = nodeOf(this.fitting.contour, run, side, 0);
    const nodeY = nodeOf(this.fitting.contour, run, side, 1);
    const x = nodeX - handleOf(neighbour, 1 - side, 0);
    const y = nodeY - handleOf(neighbour, 1 - side, 1);
    // More points have shorter handles.
    const dx = x - ((handleOf(run, side, 0) - nodeX) * count) / (count + 1);
    const dy = y - ((handleOf(run, side, 1) - nodeY) * count) / (count + 1);
    return this.bears(run, side, dx, dy, count) ? [nodeX + x, nodeY + y] : undefined;
  }

  /** One more off-curve point pays if it lets both nodes of a run be implied. The first is open. */
  trade(i: number): void {
    const { runs } = this;
    const run = runs[i];
    if (this.after(i) === i || !this.isOpen(this.after(i)) || run.extremes.length > 0) return;
    const first = this.mirrored(run, 0, runs[this.before(i)]);
    const last = first && this.mirrored(run, 1, runs[this.after(i)]);
    if (!last) return;
    const { from, to, stations, extremes, leeways } = run;
    const plan = { from, to, stations: resample(stations, stations.length), extremes, leeways };
    runs[i] = fitRun(this.fitting, plan, first, last) ?? run;
  }
}

/** Refits runs, in place, so that more of their nodes are implied. */
export function implyNodes(fitting: Fitting, runs: Run[]): void {
  const ring = new Ring(fitting, runs);
  for (let i = 0; i < runs.length; i++) if (ring.isOpen(i)) ring.evenOut(i);
  for (let i = 0; i < runs.length; i++) if (ring.isOpen(i)) ring.trade(i);
}
