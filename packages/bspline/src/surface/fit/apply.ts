import { allocate } from "@lowerdeg/bernstein/kit";
import { type Basis, countOf, flip, type Net, transpose } from "../net.js";
import type { Projector } from "./projector.js";
import { divide, joinStations, type Stations, sample, stationsBetween } from "./stations.js";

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

/** So many samples are held at a time. A fine fit takes tens of millions. */
const SAMPLES_AT_ONCE = 2 ** 16;

/** Each control row as a station of its own. */
function rowStations(basis: Basis): Stations {
  const firsts = Array.from({ length: countOf(basis) }, (_, i) => i);
  return { firsts, factors: allocate(firsts.length).fill(1), orders: firsts.map(() => 0) };
}

/**
 * Fits a rational surface by a polynomial one: samples both directions, divides, and projects both. The weights do not
 * vary along a direction that is not touched, so there the control points can stand for samples.
 */
export function applyPlansDividing(net: Net, plans: readonly Plan[]): Net {
  const { dimension, width } = net;
  const [us, vs] = plans.map((plan, axis) => (plan ? stationsOf(plan) : rowStations(net.bases[axis])));
  const bases = net.bases.map((basis, axis) => (plans[axis] ? joinedBasis(plans[axis]) : basis));
  const projected = (axis: number, samples: Float64Array, length: number) =>
    plans[axis] ? project(plans[axis], samples, length) : samples;
  const [inputColumns, columns] = [countOf(net.bases[1]), countOf(bases[1])];
  const fittedAlongV = allocate(us.orders.length * columns * dimension);
  for (let first = 0, end = 0; first < us.orders.length; first = end) {
    end = Math.min(us.orders.length, first + Math.max(8, Math.floor(SAMPLES_AT_ONCE / vs.orders.length)));
    while (us.orders[end] > 0) end++;
    const [some, count] = [stationsBetween(us, first, end), end - first];
    const rows = transpose(sample(some, net.c, inputColumns * width), count, inputColumns, width);
    const samples = divide(sample(vs, rows, count * width), vs.orders, some.orders, dimension);
    const out = fittedAlongV.subarray(first * columns * dimension);
    transpose(projected(1, samples, count * dimension), columns, count, dimension, out);
  }
  return { ...net, bases, width: dimension, c: projected(0, fittedAlongV, columns * dimension) };
}
