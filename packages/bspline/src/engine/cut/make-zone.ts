import {
  exactEndPoint,
  lengthOf,
  noiseOf,
  type Piecewise,
  polygonLength,
  restrictPiece,
  tangentAt,
} from "@lowerdeg/bernstein/kit";
import type { Curve, Effort } from "@lowerdeg/core";
import type { Meter } from "../meter.js";
import type { Kink, Pin, Track, Zone } from "../zone.js";
import { type Cut, piecesBetween } from "./split.js";
import { taylorAt } from "./taylor.js";
import type { KeptTurns } from "./turns.js";

/** A piece with less than this share of the domain, and of a length below it too, says nothing of a derivative. */
const NOISE = 1e-7;

/** What all zones of a family have in common. */
export interface Family {
  readonly curves: readonly Curve[];
  /** Their pieces as they are, and as they are fitted: a shape may give each a length of its own. */
  readonly inputs: readonly Piecewise[];
  readonly sources: readonly Piecewise[];
  /** The local units in a world unit, for the tolerance and for every curve that is large enough to count. */
  readonly scale: number;
  readonly degree: number;
  /** In local units; Infinity if the spans are to be kept. */
  readonly tolerance: number;
  /** Only to simplify. */
  readonly turns?: KeptTurns;
  /** The control points of a result that is at hand. A search may give up if it cannot have fewer. */
  readonly toBeat: number;
  /** One for each effort, so that `best` finds all that `fast` does. */
  readonly meters: Readonly<Record<Effort, Meter>>;
}

/** The piece of a curve on one side of a cut. A cut that another curve made may fall inside a piece. */
function pieceBeside(source: Piecewise, cut: Cut, side: number): [Piecewise, number] {
  const piece = piecesBetween(source, cut.at, cut.at)[side];
  if (source.breaks[piece + side] === cut.at) return [source, piece];
  const [from, to] = side ? [source.breaks[piece], cut.at] : [cut.at, source.breaks[piece + 1]];
  const coefficients = restrictPiece(source, piece, from, to);
  return [{ ...source, count: 1, breaks: Float64Array.of(from, to), coefficients }, 0];
}

/** The nearest piece, from one on into its zone, that is not so short that its derivatives are rounding. */
function pastNoise(source: Piecewise, piece: number, side: number): number {
  const { breaks, count } = source;
  const isNoise = (own: number) =>
    breaks[own + 1] - breaks[own] < NOISE * (breaks[count] - breaks[0]) && polygonLength(source, own) < NOISE;
  let own = piece;
  while (own !== (side ? 0 : count - 1) && isNoise(own)) own += side ? -1 : 1;
  return own;
}

/** The pin of a member at a cut that starts (side 0) or ends (side 1) a zone, up to the order `highest`. */
function pinAt({ curves, inputs, sources }: Family, member: number, cut: Cut, side: number, highest: number): Pin {
  const [whole, condition, steady] = [sources[member], cut.conditions[member], cut.pieces?.[member]];
  const [own, ownPiece] = pieceBeside(whole, cut, side);
  const isInner = !cut.pieces && condition.order > 0;
  const [source, piece] = steady ? [steady, 0] : [own, isInner ? pastNoise(own, ownPiece, side) : ownPiece];
  const noise = noiseOf(whole);
  const tangent =
    condition.order > 0 ? (tangentAt(source, piece, side, noise) ?? tangentAt(own, ownPiece, side, noise)) : undefined;
  const slides = condition.order === 1 && condition.geometric;
  // Behind handles of zero length, it takes that many more derivatives to keep the tangent and the curvature.
  const vanishing = tangent?.vanishing ?? 0;
  const order = Math.min(highest, condition.order + (slides ? 0 : vanishing));
  const taylor = taylorAt(source, piece, side, order);
  for (let k = 1; k <= Math.min(order, vanishing); k++) taylor[k].fill(0);
  const [end, endSide] = cut.closes?.[member] ? [0, 0] : [ownPiece, side];
  if (piece !== ownPiece && !steady) [taylor[0]] = taylorAt(own, ownPiece, side, 0);
  if (order >= 0 && cut.closes?.[member]) [taylor[0]] = taylorAt(whole, 0, 0, 0);
  const along = slides && order === 1 ? cut.tangents?.[member] : undefined;
  if (along) taylor[1] = along.map((x) => x * lengthOf(taylor[1]));
  return {
    taylor,
    radius: whole.radius,
    stored: own === whole ? exactEndPoint(curves[member], inputs[member], end, endSide) : undefined,
    unit: source.breaks[piece + 1] - source.breaks[piece],
    direction: along?.map((x) => (side ? -x : x)) ?? (slides && order === 1 ? tangent?.direction : undefined),
  };
}

/** The zone between two cuts. Neither end keeps more derivatives than `highest` says. */
export function makeZone(
  family: Family,
  start: Cut,
  end: Cut,
  kinks: readonly Kink[],
  highest: readonly number[],
): Zone {
  const { sources, degree, tolerance, scale } = family;
  let width = 0;
  const tracks = sources.map((source, member): Track => {
    const [firstPiece, lastPiece] = piecesBetween(source, start.at, end.at);
    width += source.dimension;
    return {
      source,
      firstPiece,
      lastPiece,
      column: width - source.dimension,
      pins: [pinAt(family, member, start, 0, highest[0]), pinAt(family, member, end, 1, highest[1])],
    };
  });
  return {
    from: start.at,
    to: end.at,
    degree,
    tracks,
    width,
    kinks,
    tolerance,
    scale,
    meter: family.meters.fast,
    mayBeNoisy: family.turns !== undefined,
    join: start.apart ? "gap" : "corner",
  };
}
