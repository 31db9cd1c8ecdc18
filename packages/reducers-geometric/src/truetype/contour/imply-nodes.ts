// A node that is the midpoint of its two handles need not be stored, so handles are evened out where the fit allows.
import type { Contour } from "./contour.js";
import { type Fitting, fitRun, resample } from "./fit-run.js";
import type { Handle, Run } from "./plan.js";

/** No handle serves both sides of a node that turns by more radians. */
const MOST_TURN = 0.1;
/** Handles whose lengths differ by a larger factor are not worth a try. */
const MOST_RATIO = 3;

const nodeOf = ({ coordinates, cubics }: Contour, run: Run, axis: number): number =>
  Math.round(coordinates[cubics[run.from].at + axis]);

/** Whether the node where a run starts is the midpoint of its handles. */
export function isImplied(contour: Contour, { points: before }: Run, after: Run): boolean {
  if (before.length === 0 || after.points.length === 0) return false;
  return (
    before[before.length - 2] + after.points[0] === 2 * nodeOf(contour, after, 0) &&
    before[before.length - 1] + after.points[1] === 2 * nodeOf(contour, after, 1)
  );
}

const firstHandle = ({ points }: Run): Handle => [points[0], points[1]];
const lastHandle = ({ points }: Run): Handle => [points[points.length - 2], points[points.length - 1]];

/** The runs of a contour, as a ring if it is closed. */
class Chain {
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
  private isOpen(i: number): boolean {
    const { runs, fitting } = this;
    const isSmooth = fitting.contour.cubics[runs[i].from].turn <= MOST_TURN;
    return isSmooth && runs[i].points.length > 0 && runs[this.before(i)].points.length > 0 && !this.isImplied(i);
  }

  /** Gives the node where a run starts the handles ±(x, y). The far ends keep theirs if they are implied. */
  private tie(i: number, x: number, y: number): boolean {
    const { runs, fitting } = this;
    const [left, right] = [runs[this.before(i)], runs[i]];
    const [nodeX, nodeY] = [nodeOf(fitting.contour, right, 0), nodeOf(fitting.contour, right, 1)];
    if (left === right) {
      const ring = fitRun(fitting, left, [nodeX + x, nodeY + y], [nodeX - x, nodeY - y]);
      runs[i] = ring ?? left;
      return ring !== undefined;
    }
    const { length } = left.points;
    const newLeft =
      left.points[length - 2] === nodeX - x && left.points[length - 1] === nodeY - y
        ? left
        : fitRun(fitting, left, this.isImplied(this.before(i)) ? firstHandle(left) : undefined, [nodeX - x, nodeY - y]);
    if (!newLeft) return false;
    const newRight =
      right.points[0] === nodeX + x && right.points[1] === nodeY + y
        ? right
        : fitRun(fitting, right, [nodeX + x, nodeY + y], this.isImplied(this.after(i)) ? lastHandle(right) : undefined);
    if (!newRight) return false;
    runs[this.before(i)] = newLeft;
    runs[i] = newRight;
    return true;
  }

  /** Tries handles between the two that a node has, nearer to that of the run with less freedom. */
  evenOut(i: number): void {
    if (!this.isOpen(i)) return;
    const [left, right] = [this.runs[this.before(i)], this.runs[i]];
    const [nodeX, nodeY] = [nodeOf(this.fitting.contour, right, 0), nodeOf(this.fitting.contour, right, 1)];
    const [leftX, leftY] = [nodeX - left.points[left.points.length - 2], nodeY - left.points[left.points.length - 1]];
    const [rightX, rightY] = [right.points[0] - nodeX, right.points[1] - nodeY];
    const ratio = (leftX * leftX + leftY * leftY) / (rightX * rightX + rightY * rightY);
    if (!(ratio < MOST_RATIO ** 2 && ratio > MOST_RATIO ** -2)) return;
    const [leftIsStiff, rightIsStiff] = [left.points.length === 2, right.points.length === 2];
    const shares = leftIsStiff === rightIsStiff ? [0.5, 0, 1] : leftIsStiff ? [0, 0.25] : [1, 0.75];
    for (const share of shares) {
      if (this.tie(i, Math.round(leftX + share * (rightX - leftX)), Math.round(leftY + share * (rightY - leftY))))
        return;
    }
  }

  /** One more off-curve point pays if it lets both nodes of a run be implied. */
  trade(i: number): void {
    const { runs, fitting } = this;
    const [run, next] = [runs[i], runs[this.after(i)]];
    if (run === next || !this.isOpen(i) || !this.isOpen(this.after(i)) || run.extremes.length > 0) return;
    const mirror = (at: Run, [x, y]: NonNullable<Handle>): Handle => [
      2 * nodeOf(fitting.contour, at, 0) - x,
      2 * nodeOf(fitting.contour, at, 1) - y,
    ];
    const { points } = runs[this.before(i)];
    const first = mirror(run, [points[points.length - 2], points[points.length - 1]]);
    const last = mirror(next, [next.points[0], next.points[1]]);
    runs[i] = fitRun(fitting, { ...run, stations: resample(run.stations, run.stations.length) }, first, last) ?? run;
  }
}

/** Refits runs, in place, so that more of their nodes are implied. */
export function implyNodes(fitting: Fitting, runs: Run[]): void {
  const chain = new Chain(fitting, runs);
  for (let i = 0; i < runs.length; i++) chain.evenOut(i);
  for (let i = 0; i < runs.length; i++) chain.trade(i);
}
