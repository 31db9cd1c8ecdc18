import { LowerdegError } from "@lowerdeg/core";
import type { GeometryFile, ReducedFile } from "@lowerdeg/formats";
import { reductionScene } from "@lowerdeg/formats/plot";
import { packPoints } from "./strokes.js";
import { jointsOf, strokesOf } from "./wires.js";

async function drawFile(input: GeometryFile, reduced: ReducedFile) {
  const { pairs, unchanged = [], openEnds = [], bridges = [], ...scene } = await reductionScene(input, reduced);
  const before = scene.before ?? pairs.map((pair) => pair.before);
  const after = scene.after ?? pairs.map((pair) => pair.after);
  const layers = (after.length > 0 ? [unchanged, before, after] : [before, [], []]).map((shapes) => strokesOf(shapes));
  const [kept, original, result] = layers.map(({ strokes }) => strokes);
  const isPartial = layers.some(({ complete }) => !complete);
  const { target, simplify, degree } = reduced.summary;
  const hasJoints = !isPartial && (target !== undefined || simplify || degree === 1);
  const marks = {
    joints: packPoints(hasJoints ? jointsOf(after) : []),
    "open-ends": packPoints(openEnds),
    bridges: packPoints(bridges.map(({ from }) => from)),
  };
  return { layers: { kept, original, result, ...marks }, note: isPartial ? "Too large to draw whole" : "" };
}

/** The picture of a whole file: what stays, what was replaced, and what replaces it. */
export async function overviewOf(input: GeometryFile, reduced: ReducedFile) {
  try {
    return await drawFile(input, reduced);
  } catch (error) {
    // A file that cannot be drawn, such as one that inserts a block millions of times, has still been reduced.
    if (!(error instanceof LowerdegError)) throw error;
    return { layers: {}, note: `No picture: ${error.message}` };
  }
}
