// A small font with CFF outlines: hard contours, on or off the grid, and a glyph that is a copy of one.
import { pick } from "#test/hard-curves";
import { cffFont } from "../font/support.js";
import { hardOutline } from "./edges.js";
import { spline } from "./pieces.js";

/** A charstring's text, from contours whose first entry is their start. Each step is in 16.16 fixed point. */
function charstring(contours, shift) {
  let at = [-shift, 0];
  const steps = (points) =>
    points.flatMap((point) => {
      const step = [point[0] - at[0], point[1] - at[1]];
      at = point;
      return step.map((x) => x.toFixed(16));
    });
  const words = contours.flatMap((contour) =>
    contour.flatMap((points, i) => [
      ...steps(points),
      i === 0 ? "rmoveto" : points.length > 1 ? "rrcurveto" : "rlineto",
    ]),
  );
  return `${words.join(" ")} endchar`;
}

export function makeFont(random, { size, offset, tolerance }) {
  const grid = pick(random, [1, 1, 2, 65_536]);
  const place = (point) => [0, 1].map((d) => Math.round(grid * (offset + size * point[d])) / grid);
  function contour() {
    const { edges } = hardOutline(random, { tolerance: tolerance / size, degrees: [3], hasGaps: false });
    const pieces = edges.flatMap((edge) => (edge.knots ? spline(edge) : [edge.points]));
    return [[place(pieces[0][0])], ...pieces.map((piece) => piece.slice(1).map(place))];
  }
  const contours = Array.from({ length: pick(random, [1, 1, 2]) }, contour);
  const copy = random() < 0.3 && { copy: charstring(contours, pick(random, [100, 100.25])) };
  return cffFont({ glyphs: { ".notdef": "endchar", hard: charstring(contours, 0), ...copy } });
}
