// Cuts a direction at its creases, and settles what each cut and each end keeps.
import { checkEndsFit, type EndConditions } from "@lowerdeg/core/kit";
import { interiorBreaks } from "../../algebra/knots.js";
import { FILE_BLUR, SAME } from "../../engine/cut/joints.js";
import { endOf } from "../net.js";
import type { Probes } from "./probes.js";
import type { Strip } from "./projector.js";

/** A derivative that jumps by less than this part of itself is taken for the noise of whatever made the surface. */
const CREASE = 1e-3;

/** What is asked of one direction. */
export interface Goal {
  readonly degree: number;
  /** Absent: the first derivatives across the borders are kept where the degree and the spans allow. */
  readonly ends?: EndConditions;
  /** In local units; Infinity if the spans are to be kept. */
  readonly tolerance: number;
  /** How far rounding may have moved a control point, in local units. */
  readonly noise: number;
  /** The widest gap that counts as none, in local units. */
  readonly weld: number;
  readonly best: boolean;
  /** To simplify: the degrees from which a crease stays. */
  readonly corner?: number;
}

/** For each order, how far the Taylor coefficients before one knot and after another differ, and how large they are. */
function jumps(
  probes: Probes,
  before: number,
  after: number,
  order: number,
  noise: number,
): { jump: number; size: number }[] {
  const jets = [probes.jetAt(before, 1, order, noise), probes.jetAt(after, 0, order, noise)];
  const [a, b] = jets.map((jet) => probes.at(jet));
  const shorter = Math.min(jets[0].unit, jets[1].unit);
  return jets[0].orders.map((k) => {
    const [s, t] = jets.map(({ unit }) => (shorter / unit) ** k);
    let [jump, size] = [0, 0];
    for (let at = k * probes.rowWidth; at < (k + 1) * probes.rowWidth; at++) {
      jump = Math.max(jump, Math.abs(s * a[at] - t * b[at]));
      size = Math.max(size, Math.abs(s * a[at]));
    }
    return { jump, size };
  });
}

/** The knots at which the surface has a gap, or a jump in its derivative that is no noise. */
function creasesOf(probes: Probes, { tolerance, noise, weld, corner }: Goal): { at: number; apart: boolean }[] {
  const { degree, knots } = probes.basis;
  return interiorBreaks(knots, degree).flatMap(({ at, multiplicity }) => {
    if (multiplicity < degree) return [];
    const [value, slope] = jumps(probes, at, at, 1, noise);
    const apart = multiplicity > degree && value.jump > weld;
    // A slighter crease is rounded off only if that takes no more than the spans beside it.
    const smooth =
      corner === undefined
        ? Math.min(CREASE * slope.size, 4 * tolerance)
        : Math.min(2 * Math.sin((corner * Math.PI) / 360) * slope.size, 16 * tolerance);
    const creased = slope.jump > 2 * degree * noise + smooth;
    return apart || creased ? { at, apart } : [];
  });
}

/** The order up to which a closed direction is smooth at its seam; −1 if it is open. */
function seamOrder(probes: Probes, { degree, noise, weld }: Goal): number {
  const found = jumps(probes, endOf(probes.basis, 1), endOf(probes.basis, 0), Math.min(degree - 1, 3), noise);
  if (found[0].jump > weld) return -1;
  // The digits that the gap shows to be lost are lost in the derivatives too.
  const blur = Math.max(noise, 4 * found[0].jump);
  const broken = found.findIndex(({ jump }, k) => jump > blur * 8 ** k + SAME * (k > 0 ? found[1].size : 0.01));
  return (broken < 0 ? found.length : broken) - 1;
}

/** The inner knots that leave a strip as smooth as it is, or at least C1, with its ends around them. */
export function keptBreaks({ source, from, to, degree }: Pick<Strip, "source" | "from" | "to" | "degree">): number[] {
  const breaks = [from];
  for (let i = source.knots.lastIndexOf(from) + 1, repeats = 1; source.knots[i] < to; i++, repeats++) {
    if (source.knots[i + 1] === source.knots[i]) continue;
    const multiplicity = Math.max(1, Math.min(degree - 1, repeats - source.degree + degree));
    for (let k = 0; k < multiplicity; k++) breaks.push(source.knots[i]);
    repeats = 0;
  }
  return [...breaks, to];
}

/** The knots of a strip at which some derivative really jumps, if most are needless; or else just its ends. */
export function neededBreaks(probes: Probes, { source, from, to, degree }: Strip, { noise }: Goal): number[] {
  const inner = interiorBreaks(source.knots, source.degree).filter(({ at }) => at > from && at < to);
  const needed =
    source.degree < degree
      ? []
      : inner.flatMap(({ at }) => {
          const broken = jumps(probes, at, at, degree, noise).findIndex(
            ({ jump }, k) => jump > (noise + FILE_BLUR) * 4 ** k,
          );
          return broken < 0 ? [] : Array<number>(Math.max(1, Math.min(degree - 1, degree + 1 - broken))).fill(at);
        });
  return [from, ...(new Set(needed).size < 0.75 * inner.length ? needed : []), to];
}

/** The strips of the direction along which some probes run. Borders are always kept, even by `free` ends. */
export function stripsOf(probes: Probes, goal: Goal): Strip[] {
  const { degree, ends, tolerance } = goal;
  const source = probes.basis;
  const usual = Math.min(1, degree - 1);
  const seam = seamOrder(probes, goal);
  const border = (side: number) => {
    const required = Math.max(0, ends?.[side].order ?? 0);
    return { at: endOf(source, side), apart: false, required, order: Math.max(ends ? required : usual, seam) };
  };
  const cuts = [border(0), ...creasesOf(probes, goal).map((cut) => ({ ...cut, required: 0, order: usual })), border(1)];
  return cuts.slice(1).map((end, i) => {
    const start = cuts[i];
    const range = { source, from: start.at, to: end.at, degree };
    const room = tolerance < Infinity ? Infinity : keptBreaks(range).length - 1 + degree;
    const needed = [start, end].map(({ required }) => ({ order: required, geometric: false }));
    checkEndsFit([needed[0], needed[1]], degree, room, "give a tolerance, or ask less of the ends");
    // Where the spans leave too few control points, what nobody asked for is given up.
    let highest = degree;
    const orderOf = ({ order, required }: typeof start) => Math.max(required, Math.min(order, highest));
    while (orderOf(start) + orderOf(end) + 2 > room) highest--;
    const jets = [start, end].map((cut, side) => probes.jetAt(cut.at, side, orderOf(cut), goal.noise));
    return { ...range, jets, startsApart: start.apart };
  });
}
