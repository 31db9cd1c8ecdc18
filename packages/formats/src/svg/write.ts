import type { Point } from "@lowerdeg/core";
import type { PathCommand } from "@lowerdeg/core/kit";
import { hexOf, rgbOf } from "../shared/colour.js";
import { Digits } from "../shared/digits.js";
import type { Drawing, DrawnCurve, LengthUnit, LineType } from "../shared/drawing.js";
import type { Request, Written } from "../shared/geometry-file.js";
import { Box } from "../shared/placement/box.js";
import { asBulges } from "../shared/placement/bulges.js";
import { last } from "../shared/placement/chain.js";
import { facing } from "../shared/placement/facing.js";
import { apart, largest, length } from "../shared/placement/space.js";
import type { Outcomes } from "../shared/registration.js";
import { uniqueNames } from "../shared/tally.js";
import { encodeText } from "../shared/text.js";
import { counted, printable } from "../shared/wording.js";
import { arcCommands, bezierCommands, meets, plainText } from "./commands.js";
import { CLOSING_NOISE } from "./path-data.js";
import { SVG_NAMESPACE } from "./xml.js";

/** A user's text as the value of an attribute. */
const quoted = (text: string): string =>
  `"${printable(text, Infinity).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)}"`;

/** A `path` element to write. */
interface Outline {
  readonly first: DrawnCurve;
  /** With y pointing down. */
  readonly commands: PathCommand[];
}

const INKSCAPE_NAMESPACE = "http://www.inkscape.org/namespaces/inkscape";

function pathData(all: readonly PathCommand[]): string {
  const commands: string[] = [];
  let [home, current]: (Point | undefined)[] = [];
  // A gap that only rounding has left is closed, so that a cutter does not lift. No budget covers a wider one.
  const gap = CLOSING_NOISE * largest(all, ({ points }) => length(points[0]));
  const close = (): unknown => home && current && apart(home, current) <= gap && commands.push("Z");
  for (const command of all) {
    const { points } = command;
    if (!current || apart(current, points[0]) > gap) {
      close();
      home = points[0];
      commands.push(`M${home.join(" ")}`);
    } else if (!meets(current, points[0])) commands.push(plainText({ points: [current, points[0]] }));
    commands.push(plainText(command));
    current = last(points);
  }
  close();
  return commands.join(" ");
}

/** The root's size and `viewBox`, with a margin for the stroke, and a stroke width that shows at any size. */
function frameAttributes({ low, high, diagonal }: Box, unit: LengthUnit | undefined): string {
  const step = 10 ** (Math.floor(Math.log10(diagonal || 1)) - 2);
  const tidy = (value: number): number => Number(value.toPrecision(15));
  const [x, y] = low.map((least) => tidy((Math.floor(least / step) - 1) * step));
  const extent = [0, 1].map((d) => tidy((Math.ceil(high[d] / step) - Math.floor(low[d] / step) + 2) * step));
  const [suffix, factor] = /^(?:mm|cm|in|pt|pc|px)$/.test(unit?.name ?? "")
    ? [unit?.name, 1]
    : ["mm", unit?.millimetres ?? 1];
  const [width, height] = extent.map((length) => `${tidy(length * factor)}${suffix}`);
  const size = unit ? ` width="${width}" height="${height}"` : "";
  const stroke = Number(((diagonal || 1) / 1000).toPrecision(1));
  return `${size} viewBox="${x} ${y} ${extent.join(" ")}" fill="none" stroke="black" stroke-width="${stroke}"`;
}

/** A line type's dashes and gaps in turn, from a dash on. Neighbours of one kind are one. */
function dashArray({ pattern }: LineType): number[] {
  const lengths = [0];
  for (const length of pattern) {
    if (lengths.length % 2 === Number(length < 0)) lengths.push(0);
    lengths[lengths.length - 1] += Math.abs(length);
  }
  return lengths.length % 2 ? [...lengths, 0] : lengths;
}

/** The attributes for a curve's colour, line weight and dashes. */
function strokeAttributes(drawn: DrawnCurve, unit: LengthUnit | undefined): string {
  const { lineWeight, lineType } = drawn;
  const rgb = rgbOf(drawn);
  const short = (length: number): number => Number(length.toPrecision(6));
  const dashes = lineType?.pattern.some((length) => length < 0) && dashArray(lineType);
  return [
    // True black stays a colour of its own beside the usual ink.
    rgb !== undefined && ` stroke="${hexOf(rgb || 1)}"`,
    lineWeight && unit && ` stroke-width="${short(lineWeight / unit.millimetres)}"`,
    dashes && ` stroke-dasharray="${dashes.map(short).join(" ")}"`,
    // A dot is a dash of no length, which shows only by its caps.
    dashes && lineType?.pattern.includes(0) && ' stroke-linecap="round"',
  ]
    .filter(Boolean)
    .join("");
}

const flipped = ({ points, arc }: PathCommand): PathCommand => ({
  points: points.map(([x, y]) => [x, 0 - y]),
  arc: arc && { ...arc, turnsForward: !arc.turnsForward },
});

/** A new SVG with a drawing of the plane. Where a request asks for arcs, circular ones stay arcs. */
export function writeDrawing(
  { curves, unit, stamp }: Drawing,
  { digits }: Pick<Outcomes, "digits">,
  request: Partial<Request>,
): Written {
  const box = new Box();
  const outlines: Outline[] = [];
  for (const [i, drawn] of curves.entries()) {
    const { curve, id, continues, arcs } = drawn;
    const own = digits[i] ?? new Digits();
    const bulged = arcs ?? (request.arcs && curve.weights ? asBulges(curve)?.arcs : undefined);
    if (!continues || outlines.length === 0) outlines.push({ first: drawn, commands: [] });
    // The conics of an arc hold it in their hull.
    if (bulged) box.add(flipped(curve).points);
    for (const command of (bulged ? arcCommands(bulged, own) : bezierCommands(curve, own, id)).map(flipped)) {
      last(outlines).commands.push(command);
      box.add(command.points);
    }
  }
  if (box.isEmpty) box.add([[0, 0]]);

  const unique = uniqueNames("-");
  const lines = outlines.flatMap(({ first, commands }, i) => {
    const { id, layer } = first;
    const name = id ? ` id=${quoted(unique(id))}` : "";
    const path = `<path${name}${strokeAttributes(first, unit)} d="${pathData(commands)}"/>`;
    if (layer === undefined) return `  ${path}`;
    const group = `  <g data-layer=${quoted(layer)} inkscape:groupmode="layer" inkscape:label=${quoted(layer)}>`;
    const [opens, closes] = [i - 1, i + 1].map((k) => layer !== outlines[k]?.first.layer);
    return [...(opens ? [group] : []), `    ${path}`, ...(closes ? ["  </g>"] : [])];
  });
  const inkscape = curves.some(({ layer }) => layer !== undefined) ? ` xmlns:inkscape="${INKSCAPE_NAMESPACE}"` : "";
  const mark = stamp ? ` data-lowerdeg=${quoted(stamp)}` : "";
  const root = `<svg xmlns="${SVG_NAMESPACE}"${inkscape}${frameAttributes(box, unit)}${mark}>`;
  const text = ['<?xml version="1.0" encoding="UTF-8"?>', root, ...lines, "</svg>", ""].join("\n");
  const weighted = unit ? 0 : outlines.filter(({ first }) => first.lineWeight).length;
  const notes =
    weighted > 0 ? [`Line weights are left out, since the drawing has no unit (${counted(weighted, "path")}).`] : [];
  return { bytes: encodeText(text), notes };
}

/**
 * A new SVG with a drawing's curves as stroked paths, with their colours and layers, at true size if the drawing has a
 * unit. Its y is the drawing's −y. It reduces nothing; `reduceFile` with `format: "svg"` does.
 *
 * @throws `LowerdegError` with the code `UNSUPPORTED` for a curve that is rational or above degree 3, or
 * `INVALID_GEOMETRY` for one that is malformed.
 * @example
 * ```js
 * import { writeSvg } from "@lowerdeg/formats/svg";
 *
 * const { bytes } = writeSvg({ curves: [{ curve: { points: [[0, 0], [4, 3]] }, rgb: 0xff0000 }], omitted: {} });
 * console.log(new TextDecoder().decode(bytes).match(/<path.*>/)[0]); // => <path stroke="#ff0000" d="M0 0 L4 -3"/>
 * ```
 * @see `docs/formats/svg.md#from-other-formats-to-svg`
 * @group Writing
 */
export function writeSvg(drawing: Drawing): Written {
  const flat = facing({ ...drawing, notes: [] });
  const written = writeDrawing(flat, { digits: [] }, {});
  return { ...written, notes: [...(flat.notes ?? []), ...written.notes] };
}
