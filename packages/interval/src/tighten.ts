// The narrowest band of a degree is a linear programme: most area taken off, with an inequality for every parameter.
// It is solved on a grid that grows around the points of contact, and the result is then proven.
import { type Contact, crosses, type IntervalPolynomial, negate, uncross, widthOf } from "./band.js";
import { maximize, PRECISION, type Row } from "./maximize.js";
import { provesAbove } from "./prove-above.js";
import { loweringModes, Slack } from "./slack.js";

/** Each round makes the grid this much finer near a dip, and so the dip shallower by the square of that. */
const REFINEMENT = 4;
const ROUNDS = 4;

/** The variables are the amounts of each mode that the upper bound comes down by, then those for the lower bound. */
const bothSides = (factors: readonly number[]): number[] => [...factors, ...factors];

/** For each pair of coefficients, the inequality that keeps them in order. */
function orderRows({ lower, upper }: IntervalPolynomial, modes: readonly Float64Array[]): Row[] {
  return upper.map((value, i) => {
    const scale = modes[0][i] || 1;
    return { first: 0, factors: bothSides(modes.map((mode) => mode[i] / scale)), limit: (value - lower[i]) / scale };
  });
}

/** A bound less some amount of each mode. What moves is rounded up. */
function lowerBy(bound: readonly number[], modes: readonly Float64Array[], amounts: readonly number[]): number[] {
  return bound.map((value, i) => {
    const drop = amounts.reduce((sum, amount, k) => sum + amount * modes[k][i], 0);
    return drop === 0 ? value : value - drop + Math.abs(value - drop) * Number.EPSILON;
  });
}

/**
 * A band that encloses `input` and is no wider than `start`, which must enclose it with this contact.
 *
 * @param proper Whether to keep every lower coefficient at or below its upper one, as `start` must then do.
 */
export function tighten(
  input: IntervalPolynomial,
  start: IntervalPolynomial,
  contact: Contact,
  proper: boolean,
): IntervalPolynomial {
  const modes = loweringModes(start.upper.length - 1, contact);
  const count = 4 * input.upper.length;
  const grid = Array.from({ length: count + 1 }, (_, k) => (Math.PI * k) / count);
  // The grid is even in the angle θ, where t = (1 + cos θ) / 2 and Chebyshev polynomial k is cos kθ.
  const sides = [
    { polynomial: input.upper, from: start.upper },
    { polynomial: negate(input.lower), from: negate(start.lower) },
  ].map((side) => ({ ...side, slack: new Slack(side.from, side.polynomial, contact) }));
  const rowAt = (side: number, angle: number): Row => ({
    first: side * modes.length,
    factors: modes.map((_, k) => Math.cos(k * angle)),
    limit: sides[side].slack.at((1 + Math.cos(angle)) / 2),
  });

  const rows = [0, 1].flatMap((side) => grid.map((angle) => rowAt(side, angle)));
  const unit = Math.max(...rows.map(({ limit }) => limit));
  if (!(unit > Math.max(...sides.map(({ slack }) => slack.noise)))) return start;
  if (proper) rows.push(...orderRows(start, modes));
  const areas = modes.map((mode) => mode.reduce((sum, value) => sum + value));
  const gains = bothSides(areas.map((area) => area / areas[0]));

  let best = start;
  for (let round = 1; round <= ROUNDS; round++) {
    const values = maximize(gains, rows, unit);
    if (!values) break;
    const [upper, negatedLower] = sides.map(({ polynomial, from }, side) => {
      const amounts = values.slice(side * modes.length, (side + 1) * modes.length);
      const left = new Slack(lowerBy(from, modes, amounts), polynomial, contact);
      const dips = left.criticalPoints().filter((t) => left.at(t) < 0);
      for (const t of dips) {
        for (let k = -REFINEMENT; k <= REFINEMENT; k++) {
          rows.push(rowAt(side, Math.acos(2 * t - 1) + (k * grid[1]) / REFINEMENT ** round));
        }
      }
      // Between the grid's points the bound dips below the polynomial, so it is raised again by the deepest dip.
      amounts[0] += Math.min(0, ...dips.map((t) => left.at(t))) - left.noise - PRECISION * unit;
      return lowerBy(from, modes, amounts);
    });
    const found = { lower: negate(negatedLower), upper };
    const band = proper && crosses(found) ? uncross(found) : found;
    if (widthOf(band) < widthOf(best)) best = band;
  }
  const isProven = provesAbove(best.upper, input.upper) && provesAbove(negate(best.lower), negate(input.lower));
  return isProven ? best : start;
}
