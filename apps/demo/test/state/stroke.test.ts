import { expect, test } from "vitest";
import { PRESETS, setupOf } from "../../src/presets/index.js";
import { withLane } from "../../src/state/edit-setup.js";
import { playable } from "../../src/state/read-state.js";
import { MOST } from "../../src/state/state.js";
import { strokeChange } from "../../src/state/stroke.js";
import { screenOf } from "../../src/view/frame.js";

const setup = setupOf(PRESETS[0]);
const screen = screenOf({ x: 0, y: 0, width: 82, height: 82 }, 1000, 1000);

test("a long stroke is thinned to what a link holds, and keeps its ends", () => {
  const pixels = Array.from({ length: 901 }, (_, i) => [i, 500 + (i % 2)]);
  const { curve, tolerance } = strokeChange(setup, pixels, screen);
  expect([playable(curve).points.length, tolerance]).toEqual([MOST.points, 0.25]);
  expect(`${curve.points[0]} ${curve.points.at(-1)}`).toBe("-50,0 40,0");
});

test("picking a method for points makes the control points those points", () => {
  const { curve } = withLane(setup, 0, { method: "points" });
  expect(curve).toMatchObject({ degree: 1, points: setup.curve.points });
});
