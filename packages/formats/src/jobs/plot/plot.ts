import { degreeOf, type Geometry, pointCount } from "@lowerdeg/core";
import { counted, formatCount } from "../../shared/wording.js";
import { errorPanels } from "./error-panel.js";
import { geometryPanel, type Layers, STROKES } from "./geometry-panel.js";
import { element, escapeText, type Key, label, legend, MARGIN, type Panel, WIDTH } from "./markup.js";
import type { Scene } from "./scene.js";

const EDGE = 12;

function describe(name: string, geometries: readonly Geometry[]): string {
  const degrees = [...new Set(geometries.map(degreeOf))].sort((a, b) => a - b);
  const range = degrees.length > 1 ? `degrees ${degrees[0]} to ${degrees.at(-1)}` : `degree ${degrees[0]}`;
  const points = geometries.reduce((sum, geometry) => sum + pointCount(geometry), 0);
  return `${name}: ${range}, ${counted(points, "control point")}`;
}

function geometryPanels(layers: Layers, [before, after]: readonly string[], scene: Scene): Panel[] {
  const { arcCount, openEnds = [], bridges = [] } = scene;
  const arcs = arcCount && `${after}: ${arcCount === 1 ? "1 line or arc" : `${formatCount(arcCount)} lines and arcs`}`;
  const keys: Key[] = [];
  if (layers.before.length > 0) keys.push([describe(before, layers.before), STROKES.before]);
  const points = layers.points.reduce((sum, geometry) => sum + pointCount(geometry), 0);
  if (points > 0) keys.push([`${before}: ${counted(points, "point")}`, STROKES.points, "ring"]);
  if (layers.after.length > 0) keys.push([arcs || describe(after, layers.after), STROKES.after]);
  if (layers.unchanged.length > 0) keys.push(["unchanged", STROKES.unchanged]);
  if (openEnds.length > 0) keys.push([counted(openEnds.length, "open end"), STROKES.openEnd, "ring"]);
  if (bridges.length > 0) keys.push([counted(bridges.length, "bridge"), STROKES.bridge, "ring"]);
  if (keys.length === 0) return [{ height: 30, markup: [label("There is no curve to draw.", [MARGIN, 18])] }];
  return [legend(keys), geometryPanel(layers, scene)];
}

/**
 * An SVG picture of curves before and after, with their control polygons and knots if they are few, and a chart of the
 * sampled error under the proven bound and the tolerance. It reads on light and on dark pages. The geometry must be valid.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` for a malformed curve.
 * @example
 * ```js
 * import { plot } from "@lowerdeg/formats/plot";
 *
 * const [before, after] = [{ points: [[0, 0], [1, 1], [2, 0]] }, { points: [[0, 0], [2, 0]] }];
 * console.log(plot({ pairs: [{ before, after, errorBound: 0.5 }] }).slice(0, 4)); // => <svg
 * ```
 * @see `docs/cli.md#plot`
 * @group Drawing
 */
export function plot(scene: Scene): string {
  const { pairs, unchanged = [], title, unit } = scene;
  const atPoints = pairs.some((pair) => pair.atPoints);
  const { names = ["original", atPoints ? "fitted" : "reduced"] } = scene;
  const isPoints = (geometry: Geometry): boolean => atPoints && degreeOf(geometry) === 1;
  const { before = pairs.map((pair) => pair.before), after = pairs.map((pair) => pair.after) } = scene;
  const panels = [
    ...(title ? [{ height: 28, markup: [label(title, [MARGIN, 16], { "font-size": 16, "font-weight": 600 })] }] : []),
    ...geometryPanels(
      { unchanged, before: before.filter((each) => !isPoints(each)), points: before.filter(isPoints), after },
      names,
      scene,
    ),
    ...(pairs.length > 0 ? errorPanels(pairs, unit) : []),
  ];
  const content = [element("title", {}, escapeText(title || `${names[0]} and ${names[1]} curves`))];
  let top = EDGE;
  for (const { height, markup } of panels) {
    content.push(element("g", { transform: `translate(0 ${top})` }, `\n${markup.filter(Boolean).join("\n")}\n`));
    top += Math.ceil(height);
  }
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    width: WIDTH,
    height: top + EDGE,
    viewBox: `0 0 ${WIDTH} ${top + EDGE}`,
    role: "img",
    fill: "none",
    "stroke-linecap": "round",
    "stroke-linejoin": "round",
    "font-family": "system-ui, -apple-system, 'Segoe UI', Helvetica, Arial, sans-serif",
    "font-size": 13,
  };
  return `${element("svg", root, `\n${content.join("\n")}\n`)}\n`;
}
