import type { Point } from "@lowerdeg/core";
import {
  type Affine,
  compose,
  IDENTITY,
  planeMap,
  rotation,
  scaling,
  translation,
} from "../shared/placement/affine.js";
import { NUMBER } from "./path-data.js";
import { dimensionOf, type Extent, lengthOf } from "./viewport.js";

const DEGREES = new Map(Object.entries({ "": 1, deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 }));
const ARGUMENT = new RegExp(`${NUMBER.source}[a-z%]*`, "gi");

/** An angle in degrees. */
export function angleOf(text = "0"): number {
  const [value, unit] = dimensionOf(text);
  return value * (DEGREES.get(unit) ?? Number.NaN);
}

const about = (centre: readonly number[], map: Affine): Affine =>
  compose(translation(centre), map, translation(centre.map((x) => -x)));

/** One function of SVG's `transform` attribute or of CSS Transforms, if it stays in the plane. */
function functionMap(name: string, list: string, extent: Extent): Affine | undefined {
  const values = list.match(ARGUMENT) ?? [];
  if (values.length === 0 || /[^\s,]/.test(list.replace(ARGUMENT, ""))) return undefined;
  const length = (i: number, axis: number): number => lengthOf(values[i] ?? "0", extent[axis], extent[2]) ?? Number.NaN;
  const factor = (i: number): number => lengthOf(values[i] ?? values[0], 1) ?? Number.NaN;
  const slope = (i: number): number => Math.tan((angleOf(values[i]) * Math.PI) / 180);
  switch (name.toLowerCase()) {
    case "matrix":
      return values.length === 6
        ? planeMap(factor(0), factor(1), factor(2), factor(3), factor(4), factor(5))
        : undefined;
    case "translate":
    case "translatex":
    case "translate3d":
      return translation([length(0, 0), length(1, 1)]);
    case "translatey":
      return translation([0, length(0, 1)]);
    case "translatez":
      return IDENTITY;
    case "scale":
    case "scale3d":
      return scaling(factor(0), factor(1));
    case "scalex":
      return scaling(factor(0), 1);
    case "scaley":
      return scaling(1, factor(0));
    case "rotate":
    case "rotatez":
      return about([length(1, 0), length(2, 1)], rotation(angleOf(values[0])));
    case "skew":
    case "skewx":
      return planeMap(1, slope(1), slope(0), 1);
    case "skewy":
      return planeMap(1, slope(0), 0, 1);
    default:
      return undefined;
  }
}

const SIDES = new Map(Object.entries({ left: "0", top: "0", center: "50%", right: "100%", bottom: "100%" }));

function originOf(text: string, extent: Extent): number[] {
  const [first, second = "center"] = text.trim().split(/\s+/);
  const words = /top|bottom/.test(first) || /left|right/.test(second) ? [second, first] : [first, second];
  return words.map((word, d) => lengthOf(SIDES.get(word) ?? word, extent[d], extent[2]) ?? 0);
}

/** The map of an element's transform properties, in a box with an extent and a corner; undefined if they cannot be read. */
export function transformOf(
  property: (name: string) => string | undefined,
  extent: Extent,
  corner: Point = [0, 0],
): Affine | undefined {
  const stated = (name: string): string => property(name)?.replace(/^none$/, "") ?? "";
  const single = ["translate", "rotate", "scale"].map((name) => stated(name) && `${name}(${stated(name)})`);
  const calls = [...single, stated("transform")].join("").split(")");
  if (/[^\s,]/.test(calls.pop() ?? "")) return undefined;
  let map = IDENTITY;
  for (const call of calls) {
    const [, name, list] = /^[\s,]*(\w+)\s*\(([^(]*)$/.exec(call) ?? [];
    const next = name && functionMap(name, list, extent);
    if (!next) return undefined;
    map = compose(map, next);
  }
  if (map === IDENTITY) return map;
  const origin = originOf(property("transform-origin") ?? "0 0", extent).map((x, d) => x + corner[d]);
  if (origin.some((x) => x !== 0)) map = about(origin, map);
  return map.flat().every(Number.isFinite) ? map : undefined;
}
