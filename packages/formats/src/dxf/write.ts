import type { Point } from "@lowerdeg/core";
import { validateCurve } from "@lowerdeg/core/kit";
import type { Drawing, DrawnCurve } from "../shared/drawing.js";
import { joinBytes } from "../shared/edits.js";
import type { Request, Written } from "../shared/geometry-file.js";
import { Box } from "../shared/placement/box.js";
import { continuousParts } from "../shared/placement/chain.js";
import type { Outcomes } from "../shared/registration.js";
import { Tally } from "../shared/tally.js";
import { counted } from "../shared/wording.js";
import { ByteList } from "./byte-list.js";
import { INSERTION_UNITS } from "./header.js";
import { NewLooks, oneLine } from "./new-looks.js";
import type { NewEntity } from "./path-entities.js";
import { APPLICATION } from "./sections.js";
import { entitiesOf, sequencesOf } from "./sequences.js";
import { FIRST_FREE_HANDLE, MODEL_RECORD, wrapping, wrappingForR12 } from "./skeleton.js";
import { addPairs, type Pair, styled } from "./tags.js";

const MILLIMETRES = INSERTION_UNITS.indexOf(1);

/** A curve in the plane or in space, times a factor. */
function placed(drawn: DrawnCurve, factor: number, notes: Tally): DrawnCurve {
  const { curve, arcs, lineType } = drawn;
  const { length: dimension } = curve.points[0];
  if (!arcs) validateCurve(curve);
  if (dimension > 3) notes.add("Coordinates after the third are dropped");
  if (!arcs && continuousParts(curve).length > 1) notes.add("A curve that jumps is written as several");
  if (factor === 1 && (dimension === 2 || dimension === 3) && curve.points.length > 1) return drawn;
  const toSpace = ([x, y = 0, z = 0]: Point): Point => [x * factor, y * factor, z * factor];
  const points = curve.points.map(toSpace);
  return {
    ...drawn,
    curve: points.length > 1 ? { ...curve, points } : { points: [points[0], points[0]] },
    arcs: arcs?.map(({ from, to, bulge }) => ({ from: toSpace(from), to: toSpace(to), bulge })),
    lineType: lineType && { ...lineType, pattern: lineType.pattern.map((length) => length * factor) },
  };
}

/** Writes the records of an entity. R12 gets neither handles, nor subclass markers, nor XDATA. */
function addEntity(
  add: (pairs: Iterable<Pair>) => void,
  entity: NewEntity,
  look: readonly Pair[],
  own: readonly Pair[],
  takeHandle?: () => string,
): void {
  function addRecord(type: string, owner: string, head: readonly Pair[], pairs: Iterable<Pair>): string {
    const handle = takeHandle?.() ?? "";
    add([[0, type]]);
    if (takeHandle)
      add([
        [5, handle],
        [330, owner],
        [100, "AcDbEntity"],
      ]);
    add(head);
    add(styled(pairs, takeHandle !== undefined));
    return handle;
  }
  const handle = addRecord(entity.type, MODEL_RECORD, look, entity.pairs);
  if (takeHandle && own.length > 0) add([[1001, APPLICATION], ...own]);
  if (!entity.vertices) return;
  const layer = look.slice(0, 1);
  for (const vertex of entity.vertices) addRecord("VERTEX", handle, layer, vertex);
  // FreeCAD 0.20 takes the layer 0 of a SEQEND for a group code, and loses the next entity.
  addRecord("SEQEND", handle, takeHandle ? layer : [], []);
}

/** A new DXF, in the form that a request asks for. */
export function writeDrawing(
  { curves: given, unit, stamp }: Drawing,
  { digits }: Pick<Outcomes, "digits">,
  request: Partial<Request>,
): Written {
  const isR12 = request.dxfVersion !== undefined;
  const notes = new Tally();
  const known = unit ? INSERTION_UNITS.findIndex((length) => Math.abs(length / unit.millimetres - 1) < 1e-12) : 0;
  const factor = unit && known < 0 ? unit.millimetres : 1;
  const curves = given.map((drawn) => placed(drawn, factor, notes));
  const looks = new NewLooks(curves, isR12, notes);

  let handles = FIRST_FREE_HANDLE;
  const takeHandle = (): string => (handles++).toString(16).toUpperCase();
  const newline = isR12 ? "\r\n" : "\n";
  const body = new ByteList();
  const add = (pairs: Iterable<Pair>): void => addPairs(body, pairs, newline);
  const scaled = digits.map((own) => own?.scaled(factor));
  for (const sequence of sequencesOf(curves, scaled, request.arcs)) {
    const [look, id] = [looks.pairsOf(sequence.first), oneLine(sequence.first.id ?? "")];
    const own: Pair[] = [
      ...(id ? [[1000, id] as const] : []),
      ...(sequence.first.continues ? [[1070, 1] as const] : []),
    ];
    for (const entity of entitiesOf(sequence, request))
      addEntity(add, entity, look, own, isR12 ? undefined : takeHandle);
  }

  const box = new Box();
  for (const { curve } of curves) box.add(curve.points);
  const { low, high } = box.isEmpty ? box.add([[0, 0]]) : box;
  // More programs read R2000 than R2004, the first release with true colours, or R2007, the first whose text is UTF-8.
  const version = !body.isAscii ? "AC1021" : looks.hasTrueColours ? "AC1018" : "AC1015";
  const { layers, lineTypes, sharedColours } = looks;
  const skeleton = { version, units: known < 0 ? MILLIMETRES : known, layers, lineTypes, low, high, takeHandle };
  const { before, after } = (isR12 ? wrappingForR12 : wrapping)(skeleton);
  const head = new ByteList();
  addPairs(head, stamp ? [[999, oneLine(stamp)], ...before] : before, newline);
  add(after);
  const sharing = `R12 has 255 colours, so ${counted(sharedColours, "colour")} cannot be told from others.`;
  return {
    bytes: joinBytes([head.view(), body.view()]),
    notes: [
      factor !== 1 && "Lengths are written in millimetres.",
      ...notes.sentences("curve"),
      sharedColours > 0 && sharing,
    ].filter((note) => note !== false),
  };
}

/**
 * Writes a drawing as a new DXF, with its curves in model space and with their layers, colours, line types and line
 * weights. Lines and circular arcs are written as what they are, and all else as splines. Nothing is reduced, and
 * coordinates after the third are dropped; the notes say so. To reduce as well, or for R12, use `reduceFile`.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` if a curve is malformed, or `LIMIT_EXCEEDED` if it is too large.
 * @example
 * ```js
 * import { readDxf, writeDxf } from "@lowerdeg/formats/dxf";
 *
 * const curve = { points: [[0, 0], [1, 2], [3, 2], [4, 0]] };
 * const { bytes } = writeDxf({ curves: [{ curve, layer: "cut", rgb: 0xff0000 }], omitted: {} });
 * console.log(readDxf(bytes).drawing().curves[0].layer); // => cut
 * ```
 * @see `docs/formats/dxf.md`
 * @group Writing
 */
export function writeDxf(drawing: Drawing): Written {
  return writeDrawing(drawing, { digits: [] }, {});
}
