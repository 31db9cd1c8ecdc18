import { validate } from "@lowerdeg/core";
import { expect } from "vitest";
import { exactlyWithin } from "#test/exact";
import { seeded } from "#test/random";
import { distance, parameters, pointAt } from "#test/sample";

export const WAVE = JSON.parse('{"points":[[0,0],[1,3],[3,4],[5,-1],[7,2],[9,0]]}');

export const polyline = (points) => ({ degree: 1, points, knots: [0, ...points.keys(), points.length - 1] });

/** A polyline through `count` samples of a function on [0, 1], each off by up to `noise`. */
export function traced(count, noise, at) {
  const random = seeded(count);
  return polyline(
    Array.from({ length: count }, (_, i) => at(i / (count - 1)).map((x) => x + noise * (2 * random() - 1))),
  );
}

/** An exact arc about the origin, from the angle 0 on. */
export function arcOf(degrees, radius = 10) {
  const count = Math.ceil(degrees / 90);
  const half = (degrees * Math.PI) / 360 / count;
  const weights = Array.from({ length: 2 * count + 1 }, (_, i) => (i % 2 ? Math.cos(half) : 1));
  const points = weights.map((weight, i) => [Math.cos, Math.sin].map((wave) => (radius * wave(i * half)) / weight));
  if (degrees === 360) points[2 * count] = points[0];
  return { degree: 2, points, weights, knots: [0, ...Array.from({ length: 2 * count + 2 }, (_, i) => i >> 1), count] };
}

/** The parameters of a curve's points that are locally nearest to a point, the nearest first. */
function feetOn(curve, grid, samples, point) {
  // About twice the least distance that a point of the step from a sample to the next can have.
  const nearest = (i) =>
    distance(samples[i], point) + distance(samples[i + 1], point) - 1.1 * distance(samples[i], samples[i + 1]);
  const order = [...grid.keys()].slice(0, -1).sort((i, j) => nearest(i) - nearest(j));
  return order.slice(0, 16).map((i) => {
    let [low, high] = [grid[i], grid[i + 1]];
    for (let step = 0; step < 60; step++) {
      const [left, right] = [low + 0.4 * (high - low), low + 0.6 * (high - low)];
      if (distance(pointAt(curve, left), point) < distance(pointAt(curve, right), point)) high = right;
      else low = left;
    }
    return low;
  });
}

/** Checks in exact arithmetic that points of each curve have a point of the other within the bound. */
export function expectProven(input, { curve, errorBound, metric }, tolerance, probes = 8) {
  validate(curve);
  expect([metric, errorBound <= tolerance]).toEqual(["shape", true]);
  for (const [from, to] of [
    [input, curve],
    [curve, input],
  ]) {
    const [own, grid] = [parameters([from], 7), parameters([to], 24)];
    const samples = grid.map((s) => pointAt(to, s));
    for (const t of own.filter((_, i) => i % Math.ceil(own.length / probes) === 0)) {
      const feet = [...feetOn(to, grid, samples, pointAt(from, t)), grid[0], grid.at(-1)];
      expect(feet.some((s) => exactlyWithin(from, t, to, s, errorBound))).toBe(true);
    }
  }
}

const angleOf = (from, to) => Math.atan2(to[1] - from[1], to[0] - from[0]);
const turn = (from, to) => Math.abs(Math.atan2(Math.sin(to - from), Math.cos(to - from)));

/** The direction of an arc at its start (−1) or its end (1). */
export const headingOf = ({ from, to, bulge }, side) => angleOf(from, to) + side * 2 * Math.atan(bulge);

export const arcKinks = (arcs) => arcs.slice(1).map((arc, i) => turn(headingOf(arcs[i], 1), headingOf(arc, -1)));

export const pieceCount = ({ degree, points }) => (points.length - 1) / degree;

export const bezierKinks = ({ degree, points }) =>
  points.flatMap((point, i) =>
    i > 0 && i % degree === 0 && points[i + 1]
      ? turn(angleOf(points[i - 1], point), angleOf(point, points[i + 1]))
      : [],
  );

/** The points of a text such as "0,0 1,2". */
export const pointsOf = (text) =>
  text
    .trim()
    .split(/\s+/)
    .map((pair) => pair.split(",").map(Number));

/** Bézier pieces end to end. */
export function chain(degree, points) {
  const count = (points.length - 1) / degree;
  const inner = Array.from({ length: (count + 1) * degree }, (_, i) => Math.floor(i / degree));
  return { degree, points, knots: [0, ...inner, count] };
}
