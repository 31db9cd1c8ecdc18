import { type Curve, type Ends, type IntervalCurve, LIMITS, validate } from "@lowerdeg/core";
import { SAMPLES } from "../files/samples.js";
import { FRAME_EXTENT, type Frame } from "../view/frame.js";
import { WEIGHTS } from "./edit-curve.js";
import { METHOD_IDS } from "./methods.js";
import type { PlaneCurve } from "./plane-curve.js";
import {
  ENDS,
  type FileOptions,
  LAYERS,
  type Lane,
  MOST,
  OUTPUT_FORMATS,
  PURPOSES,
  type Setup,
  type State,
  TABS,
  UNITS,
} from "./state.js";

/** Returns a value of a known type, or throws an error that names its place. */
type Reader<Value> = (value: unknown, place: string) => Value;

function fail(place: string, expected: string): never {
  throw new Error(`${place} must be ${expected}`);
}

const oneOf =
  <const Value>(choices: readonly Value[]): Reader<Value> =>
  (value, place) =>
    choices.find((choice) => choice === value) ?? fail(place, `one of ${choices.join(", ")}`);

const optional =
  <Value>(read: Reader<Value>): Reader<Value | undefined> =>
  (value, place) =>
    value === undefined ? undefined : read(value, place);

const between =
  (least: number, most: number): Reader<number> =>
  (value, place) =>
    typeof value === "number" && value >= least && value <= most
      ? value
      : fail(place, `a number from ${least} to ${most}`);

const text =
  (longest: number): Reader<string> =>
  (value, place) =>
    typeof value === "string" && value.length <= longest ? value : fail(place, `text of at most ${longest} characters`);

const listOf =
  <Value>(read: Reader<Value>, least: number, most: number): Reader<Value[]> =>
  (value, place) =>
    Array.isArray(value) && value.length >= least && value.length <= most
      ? value.map((each, i) => read(each, `${place}[${i}]`))
      : fail(place, `a list of ${least === most ? most : `${least} to ${most}`} entries`);

/** Reads the keys that it knows, and drops the others. */
const objectOf =
  <Value>(readers: { [Key in keyof Value]-?: Reader<Value[Key]> }): Reader<Value> =>
  (value, place) => {
    if (typeof value !== "object" || value === null) fail(place, "an object");
    const entries = Object.entries<Reader<unknown>>(readers).map(([key, read]) => [
      key,
      read(Reflect.get(value, key), `${place}.${key}`),
    ]);
    return Object.fromEntries(entries.filter(([, each]) => each !== undefined));
  };

const coordinate = between(-MOST.coordinate, MOST.coordinate);
const centre = between(-Number.MAX_VALUE, Number.MAX_VALUE);
const extent = between(FRAME_EXTENT.least, FRAME_EXTENT.most);
const flag = optional(oneOf([true, false]));

const degree: Reader<number> = (value, place) =>
  Number.isInteger(value) ? between(1, LIMITS.degree)(value, place) : fail(place, "a whole number");

const ends = optional<Ends>((value, place) => {
  if (!Array.isArray(value)) return oneOf(ENDS)(value, place);
  const [start, end] = listOf(oneOf(ENDS), 2, 2)(value, place);
  return [start, end];
});

const points = listOf(listOf(coordinate, 2, 2), 2, MOST.points);
const spline = { degree: optional(degree), knots: optional(listOf(coordinate, 4, MOST.points + LIMITS.degree + 1)) };
const intervalCurve = objectOf<Omit<IntervalCurve, "id">>({ ...spline, lower: points, upper: points });
const ordinaryCurve = objectOf<Omit<Curve, "id">>({
  ...spline,
  points,
  weights: optional(listOf(between(WEIGHTS.least, WEIGHTS.most), 2, MOST.points)),
});

const curve: Reader<PlaneCurve> = (value, place) => {
  const planeCurve = (Object.hasOwn(value ?? {}, "lower") ? intervalCurve : ordinaryCurve)(value, place);
  validate(planeCurve);
  return planeCurve;
};

/** The curve, if the playground can take it. */
export function playable(candidate: PlaneCurve): PlaneCurve | undefined {
  try {
    return curve(candidate, "curve");
  } catch {
    return undefined;
  }
}

const state = objectOf<State>({
  tab: oneOf(TABS),
  setup: objectOf<Setup>({
    preset: optional(text(100)),
    curve,
    degree,
    tolerance: optional(between(Number.MIN_VALUE, Number.MAX_VALUE)),
    lanes: listOf(objectOf<Lane>({ method: oneOf(METHOD_IDS), ends }), 1, MOST.lanes),
  }),
  layers: listOf(oneOf(LAYERS), 0, LAYERS.length),
  frame: objectOf<Frame>({ x: centre, y: centre, width: extent, height: extent }),
  fileOptions: objectOf<FileOptions>({
    purpose: optional(oneOf([...PURPOSES, "auto"])),
    degree,
    tolerance: optional(text(MOST.toleranceLength)),
    relative: flag,
    metric: optional(oneOf(["parametric", "shape"])),
    ends,
    effort: optional(oneOf(["best"])),
    polynomial: flag,
    format: optional(oneOf(OUTPUT_FORMATS)),
    simplify: flag,
    join: flag,
    shapes: flag,
    dxfVersion: optional(oneOf(["R12"])),
    cut: flag,
    gap: optional(text(MOST.toleranceLength)),
    unit: optional(oneOf(UNITS)),
  }),
  sample: optional(oneOf(SAMPLES.map(({ name }) => name))),
  text: optional(text(MOST.textLength)),
});

/** Checks data from outside, and keeps only what a state holds. It throws an error that names the value at fault. */
export const readState = (data: unknown): State => state(data, "state");
