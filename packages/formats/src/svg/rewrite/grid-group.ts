// Brings a group of subpaths that share borders onto one grid.
import type { Curve, Point } from "@lowerdeg/core";
import { leaving, type PathCommand } from "@lowerdeg/core/kit";
import type { Anchor, GridPath, Passage } from "@lowerdeg/reducers-geometric/grid";
import { type Budget, budgetOf, leftOf, spend, totalOf } from "../../shared/budget.js";
import type { Request, Task } from "../../shared/geometry-file.js";
import type { Fitted, GridFit } from "../../shared/job.js";
import { last } from "../../shared/placement/chain.js";
import { apart } from "../../shared/placement/space.js";
import { exactCommands, ROUNDING } from "../commands.js";
import { append, repeated } from "./assemble.js";
import { draftTask, innerExcess, isLongTrace, isSoft, isTrace, splitAtMirrors } from "./drafts.js";
import { turnWithin } from "./holds.js";
import { flipped, flipsOf, type Likeness, Network } from "./network.js";
import { afterReading, isAbove } from "./rewrite.js";
import { commandOf, isLine, type Stride, type Subpath, strideOf, turnBetween } from "./subpaths.js";
import { mirrorsOf, shortMirrors } from "./symmetry.js";
import { endsOfTract, type Neighbours, type Tract, Tracts } from "./tracts.js";

/** The grid's step is the largest power of ten within so many tolerances. */
const STEP = 1.9;
/** The share of the tolerance by which a join may come to stick out further, where no vertex is held. */
const NEW_EXCESS = 0.2;

/**
 * In shares of the tolerance. The mitres of a trace are its noise, so it is smoothed though they stick out by `loose`.
 * Its draft leaves room for those up to `reserved`, and a note tells of larger ones.
 */
const TRACED_JOIN = { loose: 0.75, usual: 0.25, reserved: 0.15 };
/** A draft is taken only if it has fewer than this many times the numbers of a polyline within the same tolerance. */
const DRAFT_PREMIUM = 1.6;

/** The share of the tolerance by which each mirror may move. */
const MIRROR_SHIFT = 0.2;

/** A file's digits keep twins a little apart. Under a stroke that would turn their joins, so they must be nearer there. */
export const likeness: Likeness = ({ tolerance, path }) => tolerance / (path.paint.strokes.length > 0 ? 250 : 20);

/** A subpath on the grid, and what that took. */
export interface Gridded {
  readonly commands: readonly PathCommand[];
  readonly budget: Budget;
}

/** A tract that is fitted, with what is known of it before the grid. */
interface Leader {
  readonly tract: Tract;
  readonly members: readonly Tract[];
  readonly isNeeded: boolean;
  commands: readonly PathCommand[];
  budget: Budget;
  /** The largest turn inside it, if it is stroked, and how far the join there is from a round one. */
  joins: { readonly excess: number; readonly turn: number };
  isDraft?: boolean;
  /** Whether its draft has not kept the directions at its ends. */
  isAstray?: boolean;
}

const shifted = ({ curve, index, arc, uncertainty, leeway }: Stride, [dx, dy]: Point): Stride =>
  strideOf({ ...curve, points: curve.points.map(([x, y]) => [x + dx, y + dy]) }, index, arc, uncertainty, leeway);

const numbersIn = (commands: readonly PathCommand[]): number =>
  commands.reduce((sum, { points, arc }) => sum + points.length - (arc ? 0 : 1), 0);

/** Subpaths that share borders, on their way onto one grid. */
export class GridGroup {
  readonly subpaths: readonly Subpath[];
  /** Whether a draft may move a join or a cap by more than the tolerance. */
  movesJoins = false;
  readonly #request: Request;
  readonly #network: Network;
  readonly #tracts: Tracts;
  /** How far all of it has been moved. */
  readonly #shift: number;
  readonly #tolerance: number;
  /** Those of the network. One that is nearly on a mirror is on it. */
  readonly #junctions: readonly Point[];
  readonly #leaders: Leader[];

  constructor({ subpaths, network }: Neighbours, request: Request) {
    this.subpaths = subpaths;
    this.#request = request;
    const tolerance = subpaths.reduce((least, subpath) => Math.min(least, subpath.tolerance), Infinity);
    const found = mirrorsOf(subpaths, likeness);
    // Moving the whole group a little puts its mirrors where they have few digits.
    const mirrors = shortMirrors(found, 2 * MIRROR_SHIFT * tolerance);
    const shift = [0, 1].map((d) => ((mirrors[d] ?? 0) - (found[d] ?? 0)) / 2);
    for (const subpath of mirrors.length > 0 ? subpaths : []) {
      if (shift.some((x) => x !== 0)) subpath.strides = subpath.strides.map((stride) => shifted(stride, shift));
      if (isLongTrace(subpath)) splitAtMirrors(subpath, mirrors, 1e-9 * tolerance);
    }
    this.#tolerance = tolerance;
    this.#shift = Math.hypot(...shift);
    this.#network = (mirrors.length === 0 && network) || new Network(subpaths, likeness, mirrors);
    const mayTurn = (subpath: Subpath): boolean => {
      const { strides, path, isClosed } = subpath;
      const isFree = (isClosed || path.paint.strokes.length === 0) && path.paint.ties.size === 0;
      // Steps of over two tolerances stay steps, so a start among them gains nothing by moving.
      const isAmid = (): boolean =>
        [-2, -1, 0, 1, 2].every((i) =>
          isSoft(strides.at(i - 1) as Stride, strides.at(i) as Stride, subpath.tolerance, Math.PI),
        );
      // Lines have no smooth seam to gain.
      return isFree && request.degree > 1 && isLongTrace(subpath) && isAmid();
    };
    // The grid reducer finds corners itself. Only what gets a draft is cut out.
    const isCutOut = (strides: readonly Stride[], subpath: Subpath): boolean =>
      strides.some((stride) => isAbove(stride, request)) || isTrace(strides, subpath.tolerance);
    const looseJoin = (subpath: Subpath): number => (isLongTrace(subpath) ? TRACED_JOIN.loose : TRACED_JOIN.usual);
    const cutting = { corner: request.corner, simplify: true, isAlone: () => false, isCutOut, mayTurn, looseJoin };
    this.#tracts = new Tracts(this.#network, cutting, 0.25 * tolerance);
    const reach = this.#network.noise + 2 * likeness(subpaths[0]);
    const isOn = (x: number, d: number): boolean => Math.abs(2 * x - (mirrors[d] ?? Infinity)) <= reach;
    const ontoMirrors = (point: Point): Point =>
      point.some(isOn) ? point.map((x, d) => (isOn(x, d) ? (mirrors[d] ?? 0) / 2 : x)) : point;
    this.#junctions = mirrors.length > 0 ? this.#network.junctions.map(ontoMirrors) : this.#network.junctions;
    this.#leaders = this.#tracts.bySubpath.flat().flatMap((tract) => (tract.twin ? [] : this.#leaderOf(tract)));
  }

  #leaderOf(tract: Tract): Leader {
    const members = [tract, ...tract.followers];
    const commands = tract.strides.map(commandOf);
    const joins = innerExcess(commands, members, tract.isFree);
    let budget = budgetOf(
      members.reduce((least, { subpath }) => Math.min(least, subpath.tolerance), Infinity) - joins.excess,
    );
    budget = afterReading(members.length > 1 ? members.flatMap(({ strides }) => strides) : tract.strides, budget);
    budget = spend(
      budget,
      "joining",
      members.reduce((most, { twin }) => Math.max(most, twin?.gap ?? 0), 0),
    );
    // A reader adds relative commands up, and a twin's are mirrored.
    budget = spend(budget, "writing", this.#shift + this.#network.noise / 10);
    return {
      tract,
      members,
      commands,
      joins,
      budget,
      isNeeded: tract.strides.some((stride) => isAbove(stride, this.#request)),
    };
  }

  /** Whether it has to change, even if it grows. */
  get isNeeded(): boolean {
    return this.#leaders.some(({ isNeeded }) => isNeeded);
  }

  /** For each stride of a leader, how far it and its twins may move for the sake of slivers. */
  #leewaysOf({ tract, members }: Leader): number[] {
    const { length } = tract.strides;
    return tract.strides.map((_, i) =>
      members.reduce(
        (least, { strides, twin, subpath }) =>
          Math.min(least, strides[twin?.isReversed ? length - 1 - i : i].leeway / subpath.path.scale),
        Infinity,
      ),
    );
  }

  /** Where the junction of an anchor lies. It may stand for points that are a little apart. */
  #placeOf({ junction, flips = 0 }: Anchor, junctions = this.#junctions): Point {
    return flipped(junctions[junction], flips, this.#network.mirrors);
  }

  /** How far an end of a tract is from its junction. */
  #slipOf(leader: Leader): number {
    const ends = endsOfTract(leader.tract);
    return Math.max(...this.#anchorsOf(leader).map((anchor, side) => apart(ends[side], this.#placeOf(anchor))));
  }

  /** The tasks for drafts, each with what takes its result in. */
  drafts(itemOf: (subpath: Subpath) => number): { task: Task; take(result: Fitted | undefined, fit: GridFit): void }[] {
    return this.#leaders.flatMap((leader) => {
      const { tract, budget, isNeeded } = leader;
      const { excess } = leader.joins;
      const allowed = (budget.allowed ?? 0) + (excess > TRACED_JOIN.reserved * this.#tolerance ? excess : 0);
      if (!isNeeded && !isTrace(tract.strides, allowed)) return [];
      // The draft has one tolerance, which a short sliver should not decide.
      const leeways = this.#leewaysOf(leader).sort((a, b) => a - b);
      const own = { allowed: Math.min(allowed, totalOf(budget) + leeways[leeways.length >> 2]), spent: budget.spent };
      const task = draftTask(
        itemOf(tract.subpath),
        tract,
        this.#network,
        this.#tracts,
        this.#request,
        own,
        2 * this.#slipOf(leader),
      );
      return { task, take: (result, fit) => result && this.#take(leader, result, task.budget ?? own, fit) };
    });
  }

  #take(leader: Leader, { geometry, errorBound }: Fitted, budget: Budget, fit: GridFit): void {
    const { tract, members } = leader;
    const commands = exactCommands(geometry as Curve);
    const joins = innerExcess(commands, members, tract.isFree);
    const keepsHeadings = this.#anchorsOf(leader).every(({ heading }, side) => {
      const own = side ? last(commands) : commands[0];
      const back = heading && { points: [heading.direction, [0, 0]] };
      return !back || Math.abs(turnBetween(back, { points: [leaving(own, side), [0, 0]] })) <= heading.turn;
    });
    const keepsPaint = keepsHeadings && joins.excess <= leader.joins.excess + NEW_EXCESS * (budget.allowed ?? 0);
    if (!leader.isNeeded && !(keepsPaint && this.#isWorthIt(commands, leader, budget, fit))) return;
    const spent = spend(spend(budget, "fitting", errorBound), "writing", 3 * ROUNDING * this.#network.magnitude);
    this.movesJoins ||= !keepsPaint || (budget.allowed ?? 0) > (leader.budget.allowed ?? 0);
    Object.assign(leader, {
      commands,
      budget: spent,
      isDraft: true,
      isAstray: !keepsHeadings,
      joins: { ...leader.joins, turn: joins.turn },
    });
  }

  /** Whether a draft is shorter than its tract, and not much longer than that is with its needless vertices dropped. */
  #isWorthIt(draft: readonly PathCommand[], { commands, tract }: Leader, budget: Budget, fit: GridFit): boolean {
    const count = numbersIn(draft);
    if (count >= numbersIn(commands)) return false;
    const lines = draft.every(({ points }) => points.length === 2);
    // What a draft shortens manifold is smooth, and would take many lines.
    if (lines || (draft.length > 1 && 6 * count < commands.length) || !tract.strides.every(isLine)) return true;
    const tolerances = commands.map(() => leftOf(budget) ?? 0);
    const options = {
      decimals: Math.max(0, 1 - Math.floor(Math.log10(tolerances[0]))),
      junctions: endsOfTract(tract),
      degree: 1,
    };
    const [polyline] = fit([{ commands, tolerances, ends: [{ junction: 0 }, { junction: 1 }] }], options);
    return !polyline || count < DRAFT_PREMIUM * polyline.commands.length;
  }

  #anchorsOf({ tract, isAstray }: Leader): Anchor[] {
    const { strides } = tract;
    return endsOfTract(tract).map((point, side) => {
      const junction = side ? last(strides).to : strides[0].from;
      const hold = this.#tracts.holds.get(junction);
      const direction =
        hold && !isAstray && leaving((side ? last(strides) : strides[0]).curve, side, 1e-9 * this.#tolerance);
      return {
        junction,
        flips: flipsOf(point, this.#network.mirrors),
        move: hold && Math.max(0, hold.move - this.#shift),
        heading: direction && hold.turn < Math.PI ? { direction, turn: hold.turn } : undefined,
        isSmooth: this.#tracts.isSmooth[junction] === 1,
      };
    });
  }

  #passageOf(leader: Leader, junctions: Point[]): Passage {
    const { tract, members, commands, budget, joins, isDraft } = leader;
    const left = Math.max(Number.MIN_VALUE, leftOf(budget) ?? 0);
    let anchors = this.#anchorsOf(leader);
    if (isDraft && tract.isFree) {
      const isSmooth = Math.abs(turnBetween(last(commands), commands[0])) < 1e-3;
      const anchor = { junction: junctions.push(commands[0].points[0]) - 1, isSmooth };
      anchors = [anchor, anchor];
    }
    const tolerances = isDraft
      ? commands.map(() => left)
      : this.#leewaysOf(leader).map((leeway) => Math.min(left, leeway));
    const [start, end] = anchors.map((anchor, side) => {
      const [at, point] = side ? [commands.length - 1, last(last(commands).points)] : [0, commands[0].points[0]];
      const slip = apart(point, this.#placeOf(anchor, junctions));
      tolerances[at] = Math.max(tolerances[at], Math.min(left, 3 * slip));
      const isOnMirror =
        isDraft &&
        this.#network.mirrors.some(
          (sum, d) =>
            2 * junctions[anchor.junction][d] === sum && Math.abs(leaving(commands[at], side)[1 - d]) < 1e-6 * left,
        );
      const move = Math.max(0, Math.min(anchor.move ?? Infinity, 0.9 * tolerances[at] - slip));
      return {
        junction: anchor.junction,
        flips: anchor.flips,
        move,
        heading: anchor.heading,
        isSmooth: anchor.isSmooth || isOnMirror,
      };
    });
    const sharpest = members.reduce(
      (least, { subpath }) =>
        Math.min(least, turnWithin(subpath.path.paint, joins.excess + NEW_EXCESS * subpath.tolerance)),
      Infinity,
    );
    const flips = (start.flips ?? 0) ^ (end.flips ?? 0);
    const { points } = commands[0];
    const isOwnImage =
      commands.length === 1 &&
      start.junction === end.junction &&
      points.every(
        (point, i) =>
          apart(point, flipped(points[points.length - 1 - i], flips, this.#network.mirrors)) <= tolerances[0] / 4,
      );
    return {
      commands,
      tolerances,
      ends: [start, end],
      turn: sharpest < Infinity ? Math.max(1e-3, sharpest - joins.turn) / 2 : undefined,
      keepsNodes: isDraft,
      mirrored: isOwnImage && (flips === 1 || flips === 2) ? flips - 1 : undefined,
    };
  }

  /** A polynomial passage with all its digits. Its ends go to their junctions, and no point of it moves further. */
  #offGrid({ commands, ends }: Passage, junctions: readonly Point[]): GridPath {
    const [start, end] = ends.map((anchor) => this.#placeOf(anchor, junctions));
    const errorBound =
      Math.max(apart(start, commands[0].points[0]), apart(end, last(last(commands).points))) * (1 + 1e-12);
    const opened = commands.with(0, { ...commands[0], points: commands[0].points.with(0, start) });
    return { commands: opened.with(-1, { ...last(opened), points: last(opened).points.with(-1, end) }), errorBound };
  }

  /** Each subpath on the grid. If some tract cannot be brought there, all keep their digits, or else stay as they are. */
  fit(reduce: GridFit): Gridded[] | undefined {
    const { degree, polynomial, corner, smooth } = this.#request;
    const { mirrors } = this.#network;
    const junctions = [...this.#junctions];
    const passages = this.#leaders.map((leader) => this.#passageOf(leader, junctions));
    const decimals = Math.max(0, Math.ceil(-Math.log10(STEP * this.#tolerance)));
    const paths = reduce(passages, { decimals, junctions, mirrors, degree, polynomial, corner, smooth });
    const results = new Map<Tract, Gridded>();
    const isWhole = paths.every((path) => path);
    if (!isWhole && !this.isNeeded) return undefined;
    for (const [i, { tract, budget }] of this.#leaders.entries()) {
      const path = (isWhole && paths[i]) || this.#offGrid(passages[i], junctions);
      results.set(tract, { commands: path.commands, budget: spend(budget, "fitting", path.errorBound) });
    }
    return this.#tracts.bySubpath.map((tracts) => {
      const commands: PathCommand[] = [];
      let budget = budgetOf(undefined);
      for (const tract of tracts) {
        const own = results.get(tract.twin?.leader ?? tract) as Gridded;
        if (totalOf(own.budget) >= totalOf(budget)) budget = own.budget;
        const mayMerge = tract.subpath.path.paint.ties.size === 0;
        append(commands, tract.twin ? repeated(own.commands, tract.twin, this.#network) : own.commands, mayMerge);
      }
      return { commands, budget };
    });
  }
}
