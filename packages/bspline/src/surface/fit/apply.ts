import { allocate } from "@lowerdeg/bernstein/kit";
import { type Basis, countOf, flip, type Net, transpose } from "../net.js";
import type { Projector } from "./projector.js";
import { divide, joinStations, type Stations, sample } from "./stations.js";

/** The maps for the strips of one direction; absent for a direction that is not touched. */
export type Plan = readonly Projector[] | undefined;

/** The knots of the joined strips. A crease stands `degree` times, and a gap once more. */
export function joinedBasis(projectors: readonly Projector[]): Basis {
  const { degree } = projectors[0].basis;
  const knots = projectors.flatMap(({ basis, strip }, i) =>
    basis.knots.slice(i === 0 || strip.startsApart ? 0 : 1, i === projectors.length - 1 ? undefined : -degree - 1),
  );
  return { degree, knots };
}

const stationsOf = (projectors: readonly Projector[]): Stations =>
  joinStations(projectors.map(({ stations }) => stations));

/** The control rows of the joined strips, from the samples at all of their stations. */
function project(projectors: readonly Projector[], samples: Float64Array, width: number): Float64Array {
  const out = allocate(countOf(joinedBasis(projectors)) * width);
  let [read, written] = [0, 0];
  for (const projector of projectors) {
    const rows = projector.project(samples.subarray(read), width);
    if (written > 0 && !projector.strip.startsApart) written -= width;
    out.set(rows, written);
    read += projector.stations.firsts.length * width;
    written += rows.length;
  }
  return out;
}

/** The net with its u direction fitted. */
function fitAlongU(net: Net, plan: Plan): Net {
  if (!plan) return net;
  const width = countOf(net.bases[1]) * net.width;
  const c = project(plan, sample(stationsOf(plan), net.c, width), width);
  return { ...net, bases: [joinedBasis(plan), net.bases[1]], c };
}

/** Fits one direction after the other. A rational surface is fitted in homogeneous coordinates, and stays rational. */
export const applyPlans = (net: Net, [u, v]: readonly Plan[]): Net => flip(fitAlongU(flip(fitAlongU(net, u)), v));

/**
 * Fits a rational surface by a polynomial one: samples both directions, divides, and projects both. The weights do not
 * vary along a direction that is not touched, so there the control points can stand for samples.
 */
export function applyPlansDividing(net: Net, plans: readonly Plan[]): Net {
  const { dimension } = net;
  const stations = plans.map((plan) => plan && stationsOf(plan));
  const orders = net.bases.map((basis, axis) => stations[axis]?.orders ?? Array<number>(countOf(basis)).fill(0));
  const bases = net.bases.map((basis, axis) => (plans[axis] ? joinedBasis(plans[axis]) : basis));
  const counts = net.bases.map(countOf);
  let table = net.c;
  const alongBoth = (width: number, lengths: readonly number[], map: (axis: number, row: number) => Float64Array) => {
    for (const axis of [0, 1]) {
      counts[axis] = lengths[axis];
      table = transpose(map(axis, counts[1 - axis] * width), counts[axis], counts[1 - axis], width);
    }
  };
  const sampled = orders.map(({ length }) => length);
  alongBoth(net.width, sampled, (axis, row) => (stations[axis] ? sample(stations[axis], table, row) : table));
  table = divide(table, orders[0], orders[1], dimension);
  alongBoth(dimension, bases.map(countOf), (axis, row) => (plans[axis] ? project(plans[axis], table, row) : table));
  return { ...net, bases, width: dimension, c: table };
}
