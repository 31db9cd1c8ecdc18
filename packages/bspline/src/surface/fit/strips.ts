// Cuts a direction at its creases, and settles what each cut and each end keeps.
import { checkEndsFit, type EndConditions } from "@lowerdeg/core/kit";
import { interiorBreaks } from "../../algebra/knots.js";
import { FILE_BLUR, SAME } from "../../engine/cut/joints.js";
import type { Meter } from "../../engine/meter.js";
import { endOf } from "../net.js";
import { creasesOf, type Fineness, jumpsBetween } from "./creases.js";
import type { Probes } from "./probes.js";
import type { Strip } from "./projector.js";

/** What is asked of one direction. */
export interface Goal extends Fineness {
  readonly degree: number;
  /** Absent: the first derivatives across the borders are kept where the degree and the spans allow. */
  readonly ends?: EndConditions;
  readonly best: boolean;
  readonly meter: Meter;
}

/** The order up to which a closed direction is smooth at its seam; −1 if it is open. */
function seamOrder(probes: Probes, { degree, noise, weld }: Goal): number {
  const found = jumpsBetween(probes, endOf(probes.basis, 1), endOf(probes.basis, 0), Math.min(degree - 1, 3), noise);
  if (found[0].jump > weld) return -1;
  // The digits that the gap shows to be lost are lost in the derivatives too.
  const blur = Math.max(noise, 4 * found[0].jump);
  const broken = found.findIndex(({ jump }, k) => jump > blur * 8 ** k + SAME * (k > 0 ? found[1].size : 0.01));
  return (broken < 0 ? found.length : broken) - 1;
}

/** The inner knots that leave a strip as smooth as it is, or at least C1, with its ends around them. */
export function keptBreaks({ source, from, to, inner, degree }: Omit<Strip, "jets" | "startsApart">): number[] {
  const breaks = [from];
  for (const { at, multiplicity } of inner) {
    for (let k = Math.max(1, Math.min(degree - 1, multiplicity - source.degree + degree)); k > 0; k--) breaks.push(at);
  }
  return [...breaks, to];
}

/** The knots of a strip at which some derivative really jumps, if most are needless; or else just its ends. */
export function neededBreaks(probes: Probes, { source, from, to, inner, degree }: Strip, { noise }: Goal): number[] {
  const needed =
    source.degree < degree
      ? []
      : inner.flatMap(({ at }) => {
          const broken = jumpsBetween(probes, at, at, degree, noise).findIndex(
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
  // The slopes of a mesh's outer facets are not those of the shape that it stands for.
  const usual = goal.corner !== undefined && source.degree === 1 ? 0 : Math.min(1, degree - 1);
  const breaks = interiorBreaks(source.knots, source.degree);
  const seam = seamOrder(probes, goal);
  const border = (side: number) => {
    const required = Math.max(0, ends?.[side].order ?? 0);
    return { at: endOf(source, side), apart: false, required, order: Math.max(ends ? required : usual, seam) };
  };
  const cuts = [
    border(0),
    ...creasesOf(probes, breaks, goal).map((cut) => ({ ...cut, required: 0, order: usual })),
    border(1),
  ];
  let next = 0;
  return cuts.slice(1).map((end, i) => {
    const start = cuts[i];
    const first = next;
    while (next < breaks.length && breaks[next].at < end.at) next++;
    const inner = breaks.slice(first, next++);
    const layers = probes.layers.filter((t) => t > start.at && t < end.at);
    const range = { source, from: start.at, to: end.at, inner, layers, degree };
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
