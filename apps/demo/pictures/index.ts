// The pictures of the docs. `npm run pictures` writes them, and `npm test` checks that they are current.
import { blade, cutter, glyph, model, traced, wing } from "./files.js";
import { home, hull, libraries, reducer } from "./ideas.js";
import { fits } from "./points.js";
import { presetPicture } from "./presets.js";

/** How to draw each picture, by its name in `docs/images`. */
export const PICTURES: Readonly<Record<string, () => string | Promise<string>>> = {
  home,
  hull,
  wing,
  "guide-cutter": cutter,
  "guide-svg": traced,
  "guide-points": fits,
  "guide-font": () => glyph(false),
  "guide-model": model,
  "guide-libraries": libraries,
  "guide-reducer": reducer,
  glyph: () => glyph(true),
  surface: blade,
  arcs: () =>
    presetPicture("arcs", "One curve as arcs, and as lines", {
      titles: ([arcs, lines]) => [`${arcs.segments} arcs`, `${lines.segments} lines`],
      show: ["joints"],
    }),
  beziers: () =>
    presetPicture("beziers", "The fewest cubic pieces, beside the spans of a spline", {
      titles: ([pieces, spline]) => [`beziers: ${pieces.segments} pieces`, `a spline: ${spline.segments} spans`],
      show: ["joints"],
    }),
  simplify: () =>
    presetPicture("simplify", "A traced polyline becomes a few cubics, and keeps its corner", {
      titles: ([{ segments }]) => [`${segments} cubics`],
      show: ["vertices", "joints"],
    }),
  spline: () =>
    presetPicture("wing", "A wing section of degree 7 as a cubic spline", {
      titles: ([{ points }]) => [`cubic, ${points} points`],
      show: ["polygon", "chart"],
    }),
  shape: () =>
    presetPicture("shape", "One tolerance in both metrics", {
      titles: ([parametric, shape]) => [`parametric: ${parametric.points} points`, `shape: ${shape.points} points`],
      show: ["polygon"],
    }),
  l2: () =>
    presetPicture("least-squares", "The nearest quartic, with free and with fixed ends", {
      titles: () => ["free ends", "C0 ends"],
      show: ["chart"],
    }),
  g1: () =>
    presetPicture("g1-quartic", "G1 ends keep the tangents, and C1 ends their lengths too", {
      titles: () => ["g1: lengths are free", "C1: lengths are kept"],
      show: ["tangents", "vertices", "polygon"],
      layout: "stretched",
    }),
  g2: () =>
    presetPicture("end-curvature", "Curvature combs with G2 and with G1 ends", {
      titles: () => ["g2: the combs end alike", "g1: they do not"],
      show: ["comb"],
      layout: "stacked",
    }),
  c1g2: () =>
    presetPicture("c1g2-spiral", "The paper's spiral, from degree 19 to 8", {
      titles: () => ["c1g2, degree 8", "g2, degree 8"],
      show: ["chart"],
    }),
  rational: () =>
    presetPicture("rational-1", "The paper's first example, with and without a new parameter", {
      titles: () => ["same parameter", "weights evened out"],
      show: ["chart"],
    }),
  "spline-l2": () =>
    presetPicture("spline-clamped", "The paper's clamped quartic as a cubic, before and after reweighting", {
      titles: () => ["least squares", "reweighted"],
      show: ["chart"],
    }),
  interval: () =>
    presetPicture("interval-curve", "A band of degree 5 that holds a band of degree 6", {
      titles: () => ["degree 5"],
      show: [],
    }),
};
