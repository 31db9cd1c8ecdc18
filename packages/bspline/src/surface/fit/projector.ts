// Least squares with the end derivatives kept. It is one linear map for all columns, so what holds between the columns
// of a surface, such as a circular section or a seam, holds between those of the result.
import { allocate, binomials, Scratch } from "@lowerdeg/bernstein/kit";
import { factorBanded, solveBanded } from "@lowerdeg/linalg";
import { type Jet, spanBeside } from "../../algebra/jets.js";
import type { Break } from "../../algebra/knots.js";
import { type Basis, countOf } from "../net.js";
import { addRow, addRows, joinStations, type Stations, sample, valueStations } from "./stations.js";

/** A range of a direction between two creases, which becomes one smooth spline. */
export interface Strip {
  readonly source: Basis;
  readonly from: number;
  readonly to: number;
  /** The input's knots inside it. */
  readonly inner: readonly Break[];
  /** Parameters inside it that need a node of their own, in increasing order. */
  readonly layers: readonly number[];
  /** The degree of the result. */
  readonly degree: number;
  /** What is kept at the start and at the end. */
  readonly jets: readonly Jet[];
  /** Whether the surface jumps at its start. */
  readonly startsApart: boolean;
}

const shareScratch = new Scratch();

/** Even steps on each span: an even number, as the error peaks at its ends and middle; more over many input spans. */
function placeNodes({ source, degree, layers }: Strip, breaks: readonly number[]) {
  const least = Math.max(2 * ((degree + 3) >> 1), Math.ceil((2 * (source.degree + degree) + 2) / (breaks.length - 1)));
  const nodes: number[] = [];
  const starts: number[] = [];
  for (let span = 0, layer = 0; span + 1 < breaks.length; span++) {
    const [from, to] = [breaks[span], breaks[span + 1]];
    const covered = spanBeside(source, to, 1) - spanBeside(source, from, 0);
    const count = from === to ? 0 : Math.max(least, 2 * covered);
    starts.push(nodes.length);
    for (let i = 0; i < count; i++) {
      // On evenly spaced nodes, a high degree would swing out between the outer ones.
      const node = from + (to - from) * (degree > 5 ? (1 - Math.cos((Math.PI * i) / count)) / 2 : i / count);
      while (layer < layers.length && layers[layer] < node) nodes.push(layers[layer++]);
      nodes.push(node);
    }
    while (layer < layers.length && layers[layer] < to) nodes.push(layers[layer++]);
  }
  starts.push(nodes.length);
  nodes.push(breaks[breaks.length - 1]);
  return { nodes, starts };
}

/** The map from samples of a strip to the control rows of a spline on given knots. */
export class Projector {
  readonly strip: Strip;
  /** The knots from the start of the strip to its end; inner ones may repeat. */
  readonly breaks: readonly number[];
  readonly basis: Basis;
  /** What it reads of the input: the nodes, and then both jets. */
  readonly stations: Stations;
  /** The values of the result at the nodes. */
  readonly atNodes: Stations;
  /** The first node of each span, and then the last node. */
  readonly starts: readonly number[];
  /** The weight of each node: 1 until the caller changes it. */
  readonly weights: Float64Array;

  constructor(strip: Strip, breaks: readonly number[]) {
    const { source, degree, from, to, jets } = strip;
    const { nodes, starts } = placeNodes(strip, breaks);
    this.strip = strip;
    this.breaks = breaks;
    this.basis = { degree, knots: Array<number>(degree).fill(from).concat(breaks, Array<number>(degree).fill(to)) };
    this.stations = joinStations([valueStations(source, nodes), ...jets]);
    this.atNodes = valueStations(this.basis, nodes);
    this.starts = starts;
    this.weights = allocate(nodes.length).fill(1);
  }

  /** A kept control row is the blossom of the Taylor polynomial: Σ aₖ·eₖ(knots) / C(degree, k), with eₖ symmetric. */
  private placeEnds(samples: Float64Array, width: number, out: Float64Array): void {
    const { degree, jets, from, to } = this.strip;
    const { knots } = this.basis;
    const count = countOf(this.basis);
    for (let side = 0, first = this.weights.length; side < 2; first += jets[side++].orders.length) {
      const symmetric = [1];
      for (let j = 0; j < jets[side].orders.length; j++) {
        const step = (side ? knots[count - j] - to : knots[degree + j] - from) / jets[side].unit;
        for (let k = j; k > 0; k--) symmetric[k] = (symmetric[k] ?? 0) + step * symmetric[k - 1];
        const row = (side ? count - 1 - j : j) * width;
        for (let k = j; k >= 0; k--) {
          addRow(out, row, symmetric[k] / binomials(degree)[k], samples, (first + k) * width, width);
        }
      }
    }
  }

  /** The matrix of the normal equations, as a band. */
  private normalMatrix(): Float64Array {
    const { firsts, factors } = this.atNodes;
    const order = this.basis.degree + 1;
    const band = allocate(countOf(this.basis) * order);
    for (let node = 0; node < firsts.length; node++) {
      for (let j = 0, at = node * order; j < order; j++) {
        const share = this.weights[node] * factors[at + j];
        for (let k = 0; k <= j; k++) band[(firsts[node] + j) * order + k] += share * factors[at + j - k];
      }
    }
    return band;
  }

  /** Their right-hand side for `free` rows from `first` on: each row's share of the targets at the nodes. */
  private pullOf(targets: Float64Array, width: number, first: number, free: number): Float64Array {
    const { firsts, factors } = this.atNodes;
    const order = this.basis.degree + 1;
    const pull = allocate(free * width);
    const shares = shareScratch.take(firsts.length);
    for (let row = first, low = 0; row < first + free; row++) {
      while (firsts[low] + order <= row) low++;
      let count = 0;
      for (let node = low; node < firsts.length && firsts[node] <= row; node++)
        shares[count++] = this.weights[node] * factors[node * order + row - firsts[node]];
      addRows(pull, (row - first) * width, shares, 0, count, targets, low, width);
    }
    return pull;
  }

  /** The control rows for samples at the stations, each `width` numbers. */
  project(samples: Float64Array, width: number): Float64Array {
    const order = this.basis.degree + 1;
    const count = countOf(this.basis);
    const out = allocate(count * width);
    this.placeEnds(samples, width, out);
    const [first, last] = this.strip.jets.map(({ orders }) => orders.length);
    const free = count - first - last;
    const band = this.normalMatrix();
    const factor = factorFree(band, order, first, free);
    let pull = this.pullOf(samples, width, first, free);
    // What the kept rows give already is taken off.
    for (let row = first; row < first + free; row++) {
      for (let other = Math.max(0, row - order + 1); other < Math.min(count, row + order); other++) {
        if (other >= first && other < first + free) continue;
        const entry = band[Math.max(row, other) * order + Math.abs(row - other)];
        addRow(pull, (row - first) * width, -entry, out, other * width, width);
      }
    }
    // Normal equations lose twice the digits that the basis does; at high degrees further steps win them back.
    for (let steps = order > 7 ? 3 : 1; ; steps--) {
      solveBanded(factor, free, order, pull, width);
      addRow(out, first * width, 1, pull, 0, free * width);
      if (steps === 1) return out;
      const residuals = sample(this.atNodes, out, width).map((value, at) => samples[at] - value);
      pull = this.pullOf(residuals, width, first, free);
    }
  }
}

/** The Cholesky factor of the block of the free rows. High degrees take a little damping. */
function factorFree(band: Float64Array, order: number, first: number, free: number): Float64Array {
  for (let damping = 0; ; damping = 100 * damping || 4e-15) {
    const factor = band.slice(first * order, (first + free) * order);
    for (let i = 0; i < free; i++) factor[i * order] += damping * (factor[i * order] || 1);
    if (factorBanded(factor, free, order) || damping > 1) return factor;
  }
}
