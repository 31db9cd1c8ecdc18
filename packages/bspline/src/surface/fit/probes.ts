import { type Jet, jetAt } from "../../algebra/jets.js";
import { type Basis, countOf, endOf, flip, type Net, transpose } from "../net.js";
import { layerParameters } from "./layers.js";
import { divide, type Stations, sample, valueStations } from "./stations.js";

/** The knot averages, where each control column counts most, with some parameters between them if they are few. */
function evenParameters(basis: Basis, rational: boolean): number[] {
  const { degree, knots } = basis;
  const [start, end] = [endOf(basis, 0), endOf(basis, 1)];
  const averages = Array.from({ length: countOf(basis) }, (_, i) => {
    let average = 0;
    for (let k = 1; k <= degree; k++) average += knots[i + k] / degree;
    return Math.min(end, Math.max(start, average));
  });
  const distinct = [...new Set([start, ...averages, end])];
  if (distinct.length > 12 || (degree <= 1 && !rational)) return distinct;
  return distinct.flatMap((t, i) => (i === 0 ? t : [(distinct[i - 1] + t) / 2, t]));
}

/** Curves along u of a surface. The knots for that direction are chosen on them. */
export class Probes {
  readonly basis: Basis;
  /** Parameters along u that need a sample of their own. */
  readonly layers: readonly number[];
  readonly dimension: number;
  /** The numbers in a sampled point, and in a row of one for each curve. */
  readonly width: number;
  readonly rowWidth: number;
  private readonly net: Net;
  private readonly across: Stations;
  private readonly c: Float64Array;

  /** With `polynomial`, samples are Euclidean; otherwise those of a rational surface are homogeneous. */
  constructor(net: Net, polynomial: boolean) {
    const [u, v] = net.bases;
    this.net = net;
    this.basis = u;
    this.layers = layerParameters(net);
    const flipped = flip(net);
    const parameters = evenParameters(v, net.width > net.dimension).concat(layerParameters(flipped));
    this.across = valueStations(
      v,
      parameters.sort((a, b) => a - b),
    );
    const count = this.across.firsts.length;
    this.c = transpose(sample(this.across, flipped.c, countOf(u) * net.width), count, countOf(u), net.width);
    this.dimension = net.dimension;
    this.width = polynomial ? net.dimension : net.width;
    this.rowWidth = count * this.width;
  }

  /** The Taylor coefficients up to an order, after (side 0) or before (side 1) a knot. */
  jetAt(t: number, side: number, order: number, noise: number): Jet {
    const { width, dimension } = this.net;
    const rows = { ...this.basis, c: this.c, length: this.across.firsts.length * width, width, dimension };
    return jetAt(rows, t, side, order, noise);
  }

  /** A row for each station. */
  at(stations: Stations): Float64Array {
    const { net, across } = this;
    const table = sample(stations, this.c, across.firsts.length * net.width);
    return this.width < net.width ? divide(table, stations.orders, across.orders, net.dimension) : table;
  }
}
