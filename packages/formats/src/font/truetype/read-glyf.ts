// https://learn.microsoft.com/typography/opentype/spec/glyf
import type { Curve, Point } from "@lowerdeg/core";
import { failFont, Reader, viewOf } from "../binary.js";
import { requireTable, type Sfnt } from "../container/sfnt.js";
import { glyphName, type Outlines } from "../outlines.js";
import { COMPONENT, FLAG } from "./flags.js";
import { readNames } from "./post.js";

const MOST_DEPTH = 16;
/** The points and components of one glyph together. */
const MOST_WORK = 2 ** 17;

/** A stored point: x, y, and 1 if it is on the curve. */
export type Node = readonly [x: number, y: number, isOn: number];

function readSimple(reader: Reader, contours: number, spend: (work: number) => void): Node[][] {
  const ends = Array.from({ length: contours }, () => reader.uint16() + 1);
  const count = ends.at(-1) ?? 0;
  spend(count + contours);
  if (contours > 0) reader.take(reader.uint16());
  const flags: number[] = [];
  while (flags.length < count) {
    const flag = reader.uint8();
    for (let times = flag & FLAG.repeat ? reader.uint8() : 0; times >= 0 && flags.length < count; times--)
      flags.push(flag);
  }
  const [xs, ys] = [0, 1].map((axis) => {
    let value = 0;
    return flags.map((flag) => {
      const isSameOrPositive = flag & (FLAG.sameOrPositive << axis);
      if (flag & (FLAG.short << axis)) value += isSameOrPositive ? reader.uint8() : -reader.uint8();
      else if (!isSameOrPositive) value += reader.int16();
      return value;
    });
  });
  const nodes = flags.map((flag, i): Node => [xs[i], ys[i], flag & FLAG.onCurve]);
  if (ends.some((end, i) => end < ends[i - 1])) spend(Infinity);
  return ends.map((end, i) => nodes.slice(ends[i - 1] ?? 0, end));
}

function readMatrix(reader: Reader, flags: number): number[] {
  const next = () => reader.int16() / 2 ** 14;
  if (flags & COMPONENT.matrix) return [next(), next(), next(), next()];
  if (flags & COMPONENT.twoScales) return [next(), 0, 0, next()];
  const scale = flags & COMPONENT.scale ? next() : 1;
  return [scale, 0, 0, scale];
}

function readComposite(
  reader: Reader,
  readComponent: (glyph: number) => Node[][],
  spend: (work: number) => void,
): Node[][] {
  const contours: Node[][] = [];
  for (let flags = COMPONENT.more; flags & COMPONENT.more; ) {
    flags = reader.uint16();
    const glyph = reader.uint16();
    const bits = flags & COMPONENT.words ? 16 : 8;
    const [first, second] = [0, 1].map(() => (bits === 16 ? reader.uint16() : reader.uint8()));
    const [a, b, c, d] = readMatrix(reader, flags);
    const turn = ([x, y, isOn]: Node): Node => [a * x + c * y, b * x + d * y, isOn];
    const component = readComponent(glyph).map((contour) => contour.map(turn));
    let move: Node = [(first << (32 - bits)) >> (32 - bits), (second << (32 - bits)) >> (32 - bits), 0];
    if (!(flags & COMPONENT.offset)) {
      // The two numbers name points that are to meet.
      const [placed, own] = [contours.flat(), component.flat()];
      spend(first < placed.length && second < own.length ? placed.length / 16 : Infinity);
      move = [placed[first][0] - own[second][0], placed[first][1] - own[second][1], 0];
    } else if (flags & COMPONENT.scaledOffset) move = turn(move);
    for (const contour of component) contours.push(contour.map(([x, y, isOn]) => [x + move[0], y + move[1], isOn]));
  }
  return contours;
}

/** A contour as a closed spline in the opposite direction. A line has its start as its middle control point. */
export function toCurve(nodes: readonly Node[]): Curve {
  const [first, last] = [nodes[0], nodes[nodes.length - 1]];
  const start: Node = first[2] ? first : last[2] ? last : [(first[0] + last[0]) / 2, (first[1] + last[1]) / 2, 1];
  const points: Point[] = [[start[0], start[1]]];
  const knots = [0, 0, 0];
  let [knot, wasOn] = [0, 1];
  for (const [x, y, isOn] of [...nodes.filter((node) => node !== start).reverse(), start]) {
    if (isOn && wasOn) points.push(points[points.length - 1]);
    if (!isOn || wasOn) knots.push(++knot);
    if (isOn) knots.push(knot);
    points.push([x, y]);
    wasOn = isOn;
  }
  return { degree: 2, points, knots: [...knots, knot] };
}

/** The outlines of a TrueType font, with their components in place. A variable font gives its default instance. */
export function readGlyf(sfnt: Sfnt, count: number): Outlines {
  const isLong = viewOf(requireTable(sfnt, "head")).getInt16(50) !== 0;
  const glyf = requireTable(sfnt, "glyf");
  const loca = new Reader(requireTable(sfnt, "loca"), "the loca table");
  const offsets = Array.from({ length: count + 1 }, () => (isLong ? loca.uint32() : 2 * loca.uint16()));
  const names = readNames(sfnt.tables.get("post"), count);
  const nameOf = (glyph: number) => glyphName(names, glyph);
  for (let glyph = 0; glyph < count; glyph++) {
    const isInRange = offsets[glyph] <= offsets[glyph + 1] && offsets[glyph + 1] <= glyf.length;
    if (!isInRange) failFont(`the offset of ${nameOf(glyph)} is out of range`);
  }

  function read(glyph: number) {
    let left = MOST_WORK;
    const spend = (work: number) => {
      left -= work;
      if (left < 0) failFont(`${nameOf(glyph)} has components that are out of range, or without end`);
    };
    const readComponent = (component: number, depth: number): Node[][] => {
      spend(component < count && depth < MOST_DEPTH ? 1 : Infinity);
      if (offsets[component] === offsets[component + 1]) return [];
      const reader = new Reader(glyf.subarray(offsets[component], offsets[component + 1]), nameOf(component));
      const contours = reader.int16();
      reader.take(8);
      return contours >= 0
        ? readSimple(reader, contours, spend)
        : readComposite(reader, (next) => readComponent(next, depth + 1), spend);
    };
    const contours = readComponent(glyph, 0).filter(({ length }) => length > 0);
    return { contours: contours.map(toCurve), points: contours.reduce((sum, { length }) => sum + length, 0) };
  }
  return { degree: 2, names, notes: [], read };
}
