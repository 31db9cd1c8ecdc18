// One seeded case: a hard file and a request, and all that the written file must hold to.
import { LowerdegError } from "@lowerdeg/core";
import { reduceFile } from "@lowerdeg/formats";
import { pick } from "#test/hard-curves";
import { seeded } from "#test/random";
import { makeDxf } from "./make-dxf.js";
import { makeFont } from "./make-font.js";
import { makeSvg } from "./make-svg.js";
import { distanceOver, pointOutOfOrder, samplesOf, strayPoint } from "./measure.js";
import { lengthOf, mapped, minus, scaled } from "./pieces.js";
import { readDxf } from "./read-dxf.js";
import { readFont } from "./read-font.js";
import { readSvg } from "./read-svg.js";

const MAKERS = { dxf: makeDxf, svg: makeSvg };
const READERS = { dxf: readDxf, svg: readSvg, otf: readFont, ttf: readFont };

const TARGETS = [
  { degree: 1 },
  { degree: 2 },
  { degree: 3 },
  { degree: 3, polynomial: true },
  { degree: 2, beziers: true },
  { degree: 3, beziers: true },
  { degree: 2, truetype: true },
  { arcs: true },
  { arcs: true },
  { arcs: true, smooth: false },
];

function drawingCase(random, from, format) {
  const target = pick(random, TARGETS);
  const sometimes = (share, options) => (random() < share ? options : {});
  const isPlain = target.arcs || target.degree === 1;
  const size = pick(random, [1e-3, 1, 100, 100, 1e4]);
  const tolerance = size * 10 ** (-1 - (target.degree === 1 ? 3 : 4) * random() ** 2);
  const options = {
    ...target,
    tolerance,
    format,
    ...sometimes(0.35, { simplify: true, ...sometimes(0.3, { corner: pick(random, [1, 30, 120]) }) }),
    ...sometimes(0.3, { shapes: true }),
    ...sometimes(from === "dxf" || format === "dxf" ? 0.4 : 0, { join: true }),
    ...sometimes(format === "dxf" && isPlain ? 0.4 : 0, { explode: true }),
    ...sometimes(format === "dxf" && isPlain ? 0.2 : 0, { dxfVersion: "R12" }),
    ...sometimes(isPlain ? 0 : 0.15, { ends: "G1" }),
    ...sometimes(isPlain ? 0.3 : 0, { cut: true, ...sometimes(0.2, { gap: 5 * tolerance }) }),
    ...sometimes(0.03, { effort: "best" }),
  };
  const offset = size * pick(random, [0, 0, 30, 1e6]);
  const isLevel = format === "svg" || options.cut;
  return { from, options, input: MAKERS[from](random, { size, offset, tolerance, isLevel }) };
}

/** Requests that hold a drawing to its parameter, or to whole numbers. */
function strictCase(random) {
  const [from, size] = [pick(random, ["dxf", "svg"]), pick(random, [100, 1e4])];
  const own = pick(random, [
    { degree: pick(random, [1, 2, 3]), metric: "parametric", tolerance: size * 10 ** (-1 - 2 * random()) },
    { degree: 2, truetype: true, round: true, tolerance: pick(random, [1, 3]) },
  ]);
  const options = { ...own, format: from, simplify: pick(random, [undefined, undefined, true]) };
  const place = { size, offset: size * pick(random, [0, 1e6]), tolerance: own.tolerance, isUnscaled: own.round };
  return { from, options, input: MAKERS[from](random, place) };
}

function pointsCase(random) {
  const [from, format] = [pick(random, ["dxf", "svg"]), pick(random, ["dxf", "svg"])];
  const size = pick(random, [1e-3, 1, 1e4]);
  const tolerance = size * 10 ** (-1 - 3 * random());
  const options = {
    ...pick(
      random,
      TARGETS.filter(({ truetype }) => !truetype),
    ),
    points: true,
    tolerance,
    format,
  };
  const place = { size, offset: size * pick(random, [0, 1e6]), tolerance, isLevel: true, isPolyline: true };
  return { from, options, input: MAKERS[from](random, place) };
}

function fontCase(random) {
  const [size, offset] = [pick(random, [3, 30, 300, 1500]), pick(random, [0, 0, 15_000])];
  const tolerance = pick(random, [0.75, 1, 1, 4]);
  const options = { tolerance, format: "ttf", simplify: pick(random, [undefined, true]) };
  return { from: "otf", options, input: makeFont(random, { size, offset, tolerance }) };
}

const KINDS = [
  ...Array(4).fill((random) => drawingCase(random, "dxf", "dxf")),
  ...Array(3).fill((random) => drawingCase(random, "svg", "svg")),
  (random) => drawingCase(random, "dxf", "svg"),
  (random) => drawingCase(random, "svg", "dxf"),
  fontCase,
  (random) => pick(random, [pointsCase, pointsCase, strictCase])(random),
];

/** The case that a seed stands for. */
export const caseOf = (seed) => KINDS[seed % KINDS.length](seeded(seed));

/** What the receiver was promised not to find. */
function* targetFaults({ arcs, degree = 2, explode, dxfVersion, shapes }, written) {
  if (written.degree > (arcs || degree === 1 ? 0 : degree)) yield `a curve of degree ${written.degree} is left`;
  const barred = [
    arcs && ["ELLIPSE", ...(shapes ? ["elliptic"] : [])],
    !arcs && degree === 1 && shapes && ["ARC", "CIRCLE", "ELLIPSE", "circular", "elliptic"],
    explode && ["LWPOLYLINE", "POLYLINE"],
    dxfVersion && ["LWPOLYLINE", "ELLIPSE", "SPLINE", "HATCH"],
  ];
  for (const kind of barred.flat()) if (written.kinds.has(kind)) yield `it still has the kind ${kind}`;
}

const isClosed = (path, reach) => lengthOf(minus(path[0][0], path.at(-1).at(-1))) <= reach;

/** The paths that must be there. A glyph's contour of no size paints nothing, and a cutter is spared dots. */
function painted(paths, { format, cut, tolerance }) {
  const dot = cut ? tolerance / 10 : format === "ttf" ? 0 : -1;
  return paths.filter((path) => path.flat().some((point) => lengthOf(minus(point, path[0][0])) > dot));
}

const backwards = (path) => path.map((piece) => piece.toReversed()).reverse();

/** Where paths stay apart, one of the new must follow each of the old in order. A closed one may start anywhere. */
function* orderFaults(before, after, reach, { tolerance, format, points }) {
  function follows(leader, path) {
    const pieces = isClosed(path, tolerance) ? [...path, ...path] : path;
    return !pointOutOfOrder(points ? leader.flat() : samplesOf(leader), pieces, reach, tolerance / 4);
  }
  // TrueType turns the other way.
  const followers = format === "ttf" ? after.map(backwards) : after;
  const lost = painted(before, { format, tolerance }).findIndex(
    (path) => !followers.some((other) => follows(path, other) && (points || follows(other, path))),
  );
  if (lost >= 0) yield `no path follows path ${lost} in order`;
}

function* distanceFaults({ from, options }, read, written, bound) {
  const factor = read.millimetres && written.millimetres ? written.millimetres / read.millimetres : 1;
  // Neither an SVG nor a drawing for a cutter has heights.
  const before = options.format === "svg" || options.cut ? mapped(read.paths, ([x, y]) => [x, y, 0]) : read.paths;
  const after = mapped(written.paths, (point) => scaled(point, factor));
  const extent = before.flat(2).reduce((most, point) => Math.max(most, lengthOf(point)), 0);
  // Readers round too, and transforms magnify that. A file that they cannot place all the same is the writer's fault.
  const blur = Math.min(1e-12 * extent + written.blur * factor, options.tolerance / 100);
  const reach = bound + 64 * Number.EPSILON * extent + 2 * read.blur + blur;
  const pointsOf = (paths) => (options.points ? paths.flat(2) : samplesOf(painted(paths, options).flat()));
  // No bound covers a bridge, nor a curve between the points that it was fitted to.
  const sides = { input: [before, after], ...(!options.gap && !options.points && { output: [after, before] }) };
  for (const [name, [own, others]] of Object.entries(sides)) {
    const other = others.flat();
    const point = strayPoint(pointsOf(own), other, reach);
    if (!point) continue;
    const distance = distanceOver(reach, point, other).toPrecision(3);
    return yield `the bound is ${bound}, but the ${name} strays by ${distance} at ${point.slice(0, 3)}`;
  }
  if (from !== "dxf" && options.format !== "dxf" && !options.join && !options.cut)
    yield* orderFaults(before, after, reach, options);
}

/** What is wrong with the file that is written for a case, and why it was refused if it was. */
export async function judge(made) {
  const { from, input, options } = made;
  const result = await reduceFile(input, options).catch((error) => error);
  if (result instanceof LowerdegError) return { faults: [], refusal: result.message };
  if (result instanceof Error) return { faults: [result.stack] };
  const { bytes, summary, items } = result;
  const read = READERS[from](input);
  // The tolerance is in the input's unit, and the summary may speak in the output's.
  const bound = (summary.worstBound * (summary.unit?.millimetres ?? 1)) / (read.millimetres ?? 1);
  const faults = bound <= options.tolerance * (1 + 1e-14) ? [] : [`the bound is ${bound}`];
  if (summary.failed > 0) return { faults, refusal: items().find(({ reason }) => reason).reason };
  const written = READERS[options.format](bytes);
  faults.push(...targetFaults(options, written), ...distanceFaults(made, read, written, bound));
  return { faults, bytes, isChanged: summary.reduced > 0 };
}
