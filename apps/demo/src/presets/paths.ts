import { curveSampler, fractions } from "../drawing/sample.js";
import { polylineOf } from "../state/stroke.js";
import { lanesOf, type PresetGroup, pointsOf } from "./preset.js";

const hook = { points: pointsOf("0,0 -40,420 380,560 420,120 300,-260 760,-120 700,300") };

/** A wave with a sharp crest, as a tracer leaves it: short lines between rounded coordinates. */
const traced = ["0,40 260,-40 220,380 520,300", "520,300 380,200 480,-20 820,40"].flatMap((points, side) =>
  fractions(24)
    .slice(side)
    .map(curveSampler({ points: pointsOf(points) }))
    .map((point) => point.map((x) => Math.round(2 * x) / 2)),
);

/** A loop and a tight bend, as a pen samples them: slowly in the bends, and to the whole pixel. */
const measured = [
  "0,60 520,-40 520,420 330,380",
  "330,380 140,340 360,-60 640,120",
  "640,120 640,260 740,360 860,340",
].flatMap((points, k) =>
  fractions(k < 2 ? 9 : 5)
    .slice(Math.sign(k))
    .map(curveSampler({ points: pointsOf(points) }))
    .map((point) => point.map(Math.round)),
);

/** The targets that count segments. */
export const paths: PresetGroup = {
  title: "Arcs, pieces and lines",
  presets: [
    {
      id: "arcs",
      title: "Arcs beside chords",
      caption: "One tolerance, met by arcs that share their tangents, and by straight lines. Diamonds are the joints.",
      curve: hook,
      degree: 3,
      tolerance: 0.5,
      layers: ["knots"],
      lanes: lanesOf(["arcs", "lines"]),
    },
    {
      id: "beziers",
      title: "The fewest Bézier pieces",
      caption: "SVG and PDF pay for each piece in full. A spline has fewer points, but more pieces.",
      curve: hook,
      degree: 3,
      tolerance: 0.2,
      layers: ["knots"],
      lanes: lanesOf(["beziers", "shape"]),
    },
    {
      id: "simplify",
      title: "A traced outline",
      caption: "Many short lines become a few cubics. The corner stays exactly where it is.",
      curve: polylineOf(traced),
      degree: 3,
      tolerance: 2,
      layers: ["knots"],
      lanes: lanesOf(["simplify-beziers"]),
    },
    {
      id: "points",
      title: "A curve from points",
      caption: "The dots are points on the curve, and the bound holds at each. Drag one, or draw a stroke of your own.",
      curve: polylineOf(measured),
      degree: 3,
      tolerance: 2,
      layers: ["knots"],
      lanes: lanesOf(["points-beziers"]),
    },
  ],
};
