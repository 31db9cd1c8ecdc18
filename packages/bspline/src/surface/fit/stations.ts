// A fit reads a surface only through stations: its value, or a Taylor coefficient, at a parameter. Each is a linear
// combination of control rows, so the same station serves any number of columns.
import { allocate } from "@lowerdeg/bernstein/kit";
import { spanBeside } from "../../algebra/jets.js";
import { basisAt } from "../../algebra/knots.js";
import type { Basis } from "../net.js";

/** Some combinations of the control rows of a basis. */
export interface Stations {
  /** The first row that each one takes, and its `degree + 1` factors. */
  readonly firsts: readonly number[];
  readonly factors: Float64Array;
  /** The order of each Taylor coefficient. One above 0 follows that of the order below. */
  readonly orders: readonly number[];
}

/** The values at some parameters in increasing order. The last is taken from the left. */
export function valueStations(basis: Basis, parameters: ArrayLike<number>): Stations {
  const { degree, knots } = basis;
  const count = parameters.length;
  const factors = allocate(count * (degree + 1));
  const firsts: number[] = [];
  const last = spanBeside(basis, parameters[count - 1], 1);
  for (let i = 0, span = spanBeside(basis, parameters[0], count === 1 ? 1 : 0); i < count; i++) {
    while (span < last && knots[span + 1] <= parameters[i]) span++;
    basisAt(knots, degree, span, parameters[i], factors, i * (degree + 1));
    firsts.push(span - degree);
  }
  return { firsts, factors, orders: Array<number>(count).fill(0) };
}

/** Several lists of stations as one. */
export function joinStations(lists: readonly Stations[]): Stations {
  const factors = allocate(lists.reduce((sum, list) => sum + list.factors.length, 0));
  const joined = { firsts: [] as number[], factors, orders: [] as number[] };
  let at = 0;
  for (const list of lists) {
    factors.set(list.factors, at);
    at += list.factors.length;
    for (const first of list.firsts) joined.firsts.push(first);
    for (const order of list.orders) joined.orders.push(order);
  }
  return joined;
}

/** The stations from `first` up to `end`. */
export function stationsBetween({ firsts, factors, orders }: Stations, first: number, end: number): Stations {
  const terms = factors.length / firsts.length;
  return {
    firsts: firsts.slice(first, end),
    factors: factors.subarray(first * terms, end * terms),
    orders: orders.slice(first, end),
  };
}

/** A row of `width` numbers for each station, from control rows of that width. */
export function sample({ firsts, factors }: Stations, c: Float64Array, width: number): Float64Array {
  const out = allocate(firsts.length * width);
  const terms = factors.length / firsts.length;
  for (let i = 0; i < firsts.length; i++) addRows(out, i * width, factors, i * terms, terms, c, firsts[i], width);
  return out;
}

/** Adds a multiple of one row to another. */
export function addRow(out: Float64Array, to: number, factor: number, c: Float64Array, from: number, width: number) {
  for (let d = 0; d < width; d++) out[to + d] += factor * c[from + d];
}

/**
 * Adds `count` rows of `c` from the row `first` on, times the factors from `at` on. Nearly all of a fit's time is spent
 * here, so it takes four rows in one pass.
 */
export function addRows(
  out: Float64Array,
  to: number,
  factors: Float64Array,
  at: number,
  count: number,
  c: Float64Array,
  first: number,
  width: number,
): void {
  let k = 0;
  for (; k + 4 <= count; k += 4) {
    const f0 = factors[at + k];
    const f1 = factors[at + k + 1];
    const f2 = factors[at + k + 2];
    const f3 = factors[at + k + 3];
    for (let d = to, i = (first + k) * width; d < to + width; d++, i++)
      out[d] += f0 * c[i] + f1 * c[i + width] + f2 * c[i + 2 * width] + f3 * c[i + 3 * width];
  }
  for (; k < count; k++) addRow(out, to, factors[at + k], c, (first + k) * width, width);
}

/** Turns a table of homogeneous Taylor coefficients into Euclidean ones: the division of power series in X = w·P. */
export function divide(
  table: Float64Array,
  rowOrders: readonly number[],
  columnOrders: readonly number[],
  dimension: number,
): Float64Array {
  const columns = columnOrders.length;
  const out = allocate(rowOrders.length * columns * dimension);
  for (let row = 0, at = 0; row < rowOrders.length; row++) {
    const a = rowOrders[row];
    for (let column = 0; column < columns; column++, at++) {
      const b = columnOrders[column];
      const base = at - a * columns - b;
      const inverse = 1 / table[base * (dimension + 1) + dimension];
      for (let d = 0; d < dimension; d++) out[at * dimension + d] = inverse * table[at * (dimension + 1) + d];
      for (let i = 0; a + b > 0 && i <= a; i++) {
        for (let j = i ? 0 : 1; j <= b; j++) {
          const weight = table[(base + i * columns + j) * (dimension + 1) + dimension];
          addRow(out, at * dimension, -weight * inverse, out, (at - i * columns - j) * dimension, dimension);
        }
      }
    }
  }
  return out;
}
