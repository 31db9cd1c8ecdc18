// Lists of points on a curve, as programs write them: [[x, y], …], [[x, y, z], …] or [{ "x": …, "y": … }, …].
import { type Curve, LowerdegError, type Point } from "@lowerdeg/core";
import { show, validateCurve } from "@lowerdeg/core/kit";
import { polyline } from "../shared/placement/chain.js";

const AXES = ["x", "y", "z"];

function fail(message: string): never {
  throw new LowerdegError("INVALID_GEOMETRY", message);
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Whether some keys are those of a point. */
export const namesPoint = (keys: readonly string[]): boolean => keys.some((key) => key.toLowerCase() === "x");

/** Whether a value starts as a list of points does. */
export const isPointList = (value: unknown): value is unknown[] =>
  Array.isArray(value) &&
  (isObject(value[0]) ? namesPoint(Object.keys(value[0])) : Array.isArray(value[0]) && !Array.isArray(value[0][0]));

/** The polyline of a list of points. The keys of its objects that are not read are added to `unread`. */
export function readPoints(list: readonly unknown[], unread: Set<string>): Curve {
  if (list.length < 2) fail("a curve needs at least two points");
  const points = list.map((point, i) => {
    if (!isObject(point)) return point as Point;
    const values: unknown[] = [undefined, undefined];
    for (const key in point) {
      const axis = AXES.indexOf(key.toLowerCase());
      if (axis < 0) unread.add(key);
      else if (point[key] !== null) values[axis] = point[key];
    }
    const bad = values.findIndex((value) => typeof value !== "number");
    return bad < 0 ? (values as Point) : fail(`points[${i}].${AXES[bad]} is ${show(values[bad])}; it must be a number`);
  });
  const curve = polyline(points);
  validateCurve(curve);
  return curve;
}
