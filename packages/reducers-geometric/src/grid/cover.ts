// Covers a passage with commands between its nodes: the furthest node that one command reaches, again and again.
import type { Point } from "@lowerdeg/core";
import { JOINTS, leaving, type PathCommand } from "@lowerdeg/core/kit";
import { boundCommand } from "./certify.js";
import { CubicChain } from "./cubics.js";
import { bulgeOf, circularArcs, similarArcs } from "./fit-arc.js";
import { HandleFit } from "./fit-handles.js";
import { type Bearing, Hop, type Offer } from "./hop.js";
import { roundTo } from "./numbers.js";
import type { GridOptions, GridPath, Passage } from "./passage.js";

/** A corner stands out if its turn in radians, times the shorter command beside it, is this many tolerances. */
const PLAIN_CORNER = 4;
/** A line of this many tolerances is an edge, and stays straight. */
const PLAIN_EDGE = 12;
/** The shares of the limits that a fit aims at, until one is proven. */
const AIMS = [0.95, 0.7];
/** A cubic's own fit must be this near to a quadratic for one to be tried, in limits. */
const NEARLY_QUADRATIC = 8;

const KNOWN_RADII = 8;
const RADIANS = Math.PI / 180;

function unit([x, y]: Point): Point | undefined {
  const length = Math.sqrt(x * x + y * y);
  return length > 0 ? [x / length, y / length] : undefined;
}

/** A command that is proven to stand for a hop. */
interface Proven extends Offer {
  readonly bound: number;
}

/** The cover of one passage, whose nodes have their places. */
export class GridCover {
  readonly #passage: Passage;
  readonly #places: readonly Point[];
  readonly #options: GridOptions;
  readonly #finest: number;
  readonly #chain: CubicChain;
  /** For each node: whether the input is smooth there, and the next node that has to stay. */
  readonly #isSmooth: boolean[] = [];
  readonly #stops: number[] = [];
  /** The number of edges before each node. */
  readonly #edges = [0];
  /** The latest radii of this and earlier passages. */
  readonly #radii: number[];
  readonly #result: PathCommand[] = [];

  constructor(passage: Passage, places: readonly Point[], options: GridOptions, finest: number, radii: number[]) {
    this.#radii = radii;
    const { commands, tolerances, ends, keepsNodes } = passage;
    [this.#passage, this.#places, this.#options, this.#finest] = [passage, places, options, finest];
    this.#chain = new CubicChain(commands, tolerances);
    const { starts, passed, isLine } = this.#chain;
    const lengthOf = (i: number): number => passed[starts[i + 1]] - passed[starts[i]];
    this.#isSmooth.push(ends[0].isSmooth === true);
    for (let i = 1; i <= commands.length; i++) {
      const isEdge = isLine[starts[i - 1]] && lengthOf(i - 1) > PLAIN_EDGE * tolerances[i - 1];
      this.#edges.push(this.#edges[i - 1] + Number(isEdge));
      let stays = true;
      if (i < commands.length) {
        const noise = tolerances[i] / 4;
        const [back, ahead] = [leaving(commands[i - 1], 1, noise), leaving(commands[i], 0, noise)];
        const turn = Math.atan2(
          Math.abs(back[0] * ahead[1] - back[1] * ahead[0]),
          -back[0] * ahead[0] - back[1] * ahead[1],
        );
        const isCorner = turn > (options.corner ?? JOINTS.corner) * RADIANS;
        const standsOut =
          options.corner !== undefined || turn * Math.min(lengthOf(i - 1), lengthOf(i)) > PLAIN_CORNER * tolerances[i];
        stays = keepsNodes === true || (isCorner && standsOut);
        this.#isSmooth.push(!isCorner && !(isLine[starts[i - 1]] && isLine[starts[i]]));
      }
      while (stays && this.#stops.length < i) this.#stops.push(i);
    }
    this.#isSmooth.push(ends[1].isSmooth === true);
  }

  /** What a command has to keep that leaves a node forwards (side 0) or backwards (side 1). */
  #bearing(node: number, side: number): Bearing {
    const { commands, tolerances, ends, turn } = this.#passage;
    const command = commands[node - side];
    const isEnd = node === side * commands.length;
    const given = isEnd
      ? ends[side].heading
      : turn === undefined
        ? undefined
        : { direction: leaving(command, side), turn };
    const direction = given && unit(given.direction);
    const isSmooth = this.#isSmooth[node] && this.#options.smooth !== false && this.#options.degree !== 1;
    return {
      heading: direction && { direction, turn: given.turn },
      tangent: isSmooth ? unit(leaving(command, side, tolerances[node - side] / 4)) : undefined,
    };
  }

  #hop(first: number, end: number, start: Bearing): Hop {
    const { starts } = this.#chain;
    return new Hop(this.#chain, starts[first], starts[end], this.#places[first], this.#places[end], [
      start,
      this.#bearing(end, 1),
    ]);
  }

  #prove(first: number, end: number, offer: Offer | undefined): Proven | undefined {
    if (!offer) return undefined;
    const command = this.#symmetric(offer.command);
    const bound = boundCommand(this.#chain, this.#chain.starts[first], this.#chain.starts[end], command);
    return bound < Infinity ? { command, cost: offer.cost, bound } : undefined;
  }

  /** In a passage that is its own mirror image, the second half of a command follows from the first. */
  #symmetric(command: PathCommand): PathCommand {
    const { mirrored: axis } = this.#passage;
    const { points } = command;
    if (axis === undefined || points.length === 2) return command;
    const sum = points[0][axis] + points[points.length - 1][axis];
    const x = roundTo(points.length === 3 ? sum / 2 : sum - points[1][axis], this.#finest);
    return { points: points.with(-2, points[1].with(axis, x)) };
  }

  /** The first handle that `S` or `T` would have here. */
  #implied(from: Point, degree: number): Point | undefined {
    const before = this.#result.at(-1)?.points;
    if (before?.length === degree + 1) return from.map((x, d) => 2 * x - before[degree - 1][d]);
    return before && degree === 3 ? from : undefined;
  }

  #firstProven(first: number, end: number, hop: Hop, offers: Iterable<Offer>): Proven | undefined {
    for (const offer of offers) {
      const proven = hop.admits(offer.command) && this.#prove(first, end, offer);
      if (proven) return proven;
    }
    return undefined;
  }

  /** The cheapest proven command from one node to another. */
  #command(first: number, end: number, start: Bearing): Proven | undefined {
    const { degree = 3, polynomial } = this.#options;
    const [from, to] = [this.#places[first], this.#places[end]];
    const own = end === first + 1 ? this.#passage.commands[first] : undefined;
    const line = { command: { points: [from, to] }, cost: 0 };
    const straight = this.#prove(first, end, line);
    if (straight && own?.points.length === 2 && !own.arc && !start.heading && end < this.#passage.commands.length)
      return straight;
    const hop = this.#hop(first, end, start);
    if (straight && hop.admits(line.command)) return straight;
    if (degree === 1 || this.#edges[end] > this.#edges[first]) return undefined;

    const bulge = polynomial ? undefined : bulgeOf(hop);
    let best = bulge
      ? this.#firstProven(first, end, hop, circularArcs(hop, bulge, this.#finest, this.#radii))
      : undefined;
    if (!best && own?.arc)
      best = this.#firstProven(first, end, hop, similarArcs(hop, own.points, own.arc, this.#finest));
    let mayBeQuadratic = true;
    for (let order = degree; order >= 2 && mayBeQuadratic; order--) {
      const given = own?.points.length === order + 1 ? own.points.slice(1, -1) : undefined;
      const fit = new HandleFit(
        hop,
        order,
        given?.flatMap(([x, y]) => [x - from[0], y - from[1]]),
      );
      if (!(fit.error < 1.5)) break;
      for (const aim of AIMS) {
        const offer = fit.offer(this.#implied(from, order), aim, best?.cost ?? Infinity, this.#finest);
        const proven = this.#prove(first, end, offer);
        best = proven ?? best;
        if (proven || !offer) break;
      }
      const [x1, y1, x2, y2] = fit.handles;
      const third = Math.hypot(to[0] - from[0] + 3 * (x1 - x2), to[1] - from[1] + 3 * (y1 - y2));
      // A cubic is within √3/36 of its third difference from a quadratic.
      mayBeQuadratic = (Math.sqrt(3) / 36) * third < NEARLY_QUADRATIC * hop.limit;
    }
    return best;
  }

  /** A command of the input whose handles move as its ends do, in the fewest decimals that will do. */
  #shifted(index: number, start: Bearing): Proven | undefined {
    const { points, arc } = this.#passage.commands[index];
    const hop = this.#hop(index, index + 1, start);
    const last = points.length - 1;
    for (let decimals = Math.min(this.#options.decimals, this.#finest); decimals <= this.#finest; decimals++) {
      const moved = points.map((point, i) => {
        const side = Number(2 * i > last);
        const [old, place] = [points[side * last], this.#places[index + side]];
        return point.map((x, d) => roundTo(roundTo(x - old[d], decimals) + place[d], this.#finest));
      });
      const command = { points: moved, arc };
      const keeps = (side: number): boolean => {
        const [x, y] = leaving(command, side);
        return hop.heads(side, x, y) && (decimals > this.#options.decimals + 1 || hop.keeps(side, x, y));
      };
      const proven = keeps(0) && keeps(1) && this.#prove(index, index + 1, { command, cost: Infinity });
      if (proven) return proven;
    }
    return undefined;
  }

  /** Whether a command has more numbers than those of the input that it stands for. */
  #isLonger({ points }: PathCommand, first: number, end: number): boolean {
    let count = 0;
    for (let i = first; i < end && count < points.length; i++)
      count += this.#passage.commands[i].points.length - (this.#passage.commands[i].arc ? 0 : 1);
    return end > first + 1 && count < points.length - 1;
  }

  /** Proven commands for the whole passage; undefined if a command of the input cannot be brought within its tolerance. */
  path(): GridPath | undefined {
    let errorBound = 0;
    for (let first = 0; first < this.#passage.commands.length; ) {
      const start = this.#bearing(first, 0);
      let [end, found]: [number, Proven | undefined] = [first + 1, undefined];
      // The reach grows by half while it succeeds, and is then bisected.
      for (let beyond = this.#stops[first] + 1, isGrowing = true; end + 1 < beyond; ) {
        const next: number = isGrowing ? Math.min(beyond - 1, end + Math.ceil((end - first) / 2)) : (end + beyond) >> 1;
        const own = this.#command(first, next, start);
        if (own) [end, found] = [next, own];
        else [beyond, isGrowing] = [next, false];
      }
      if (!found || this.#isLonger(found.command, first, end))
        [end, found] = [first + 1, this.#command(first, first + 1, start) ?? this.#shifted(first, start)];
      if (!found) return undefined;
      this.#result.push(found.command);
      const radius = found.command.arc?.radii[0];
      if (radius && !this.#radii.includes(radius) && this.#radii.push(radius) > KNOWN_RADII) this.#radii.shift();
      errorBound = Math.max(errorBound, found.bound);
      first = end;
    }
    return { commands: this.#result, errorBound };
  }
}
