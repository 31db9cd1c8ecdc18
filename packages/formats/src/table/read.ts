import { type Curve, LIMITS, LowerdegError } from "@lowerdeg/core";
import { curveDegree, validateCurve } from "@lowerdeg/core/kit";
import { failFile, failLimit } from "../shared/fail.js";
import { sizeOfAll } from "../shared/geometry.js";
import type { GeometryFile } from "../shared/geometry-file.js";
import { last } from "../shared/placement/chain.js";
import { planItems } from "../shared/plan.js";
import { decodeText } from "../shared/text.js";
import { type Columns, type Role, readColumns } from "./columns.js";
import { Numbers } from "./numbers.js";
import { joinCells, newlineOf, type Row, readRows } from "./rows.js";
import { looksLikeTwoCurves } from "./two-curves.js";
import { encodeLike, tableCells } from "./write.js";

const TWO_CURVES =
  "The rows are read as one curve, but look like two that share a point. For two curves, add the header " +
  '"curve x y", name the curve in each row, and list the shared point under both.';

/** The rows of each curve. A row without a name goes on with the curve above it, as under a merged cell. */
function groupRows({ body, index }: Columns): Map<string, Row[]> {
  const groups = new Map<string, Row[]>();
  let name = "1";
  for (const row of body) {
    name = row.cells[index.curve ?? -1]?.replace(/^'/, "") || name;
    if (!groups.get(name)?.push(row)) groups.set(name, [row]);
  }
  return groups;
}

function readCurve(rows: readonly Row[], { index }: Columns, numbers: Numbers): Curve {
  const cell = ({ cells }: Row, role: Role): string | undefined => cells[index[role] ?? -1];
  const value = (row: Row, role: Role): number => numbers.read(cell(row, role), role, row.line);
  const filled = (role: Role): Row[] => rows.filter((row) => cell(row, role));
  const knots = filled("knot").map((row) => value(row, "knot"));
  const pointRows = knots.length > 0 ? rows.filter((row) => cell(row, "x") || cell(row, "y")) : rows;
  const axes: Role[] = filled("z").length > 0 ? ["x", "y", "z"] : ["x", "y"];
  const curve = {
    points: pointRows.map((row) => axes.map((axis) => value(row, axis))),
    ...(knots.length > 0 && { knots }),
    ...(filled("weight").length > 0 && {
      weights: pointRows.map((row) => (cell(row, "weight") ? value(row, "weight") : 1)),
    }),
  };
  const place = `line ${rows[0].line}`;
  if (pointRows.length < 2) failFile(place, "a curve needs at least two points");
  const light = curve.weights?.findIndex((weight) => weight <= 0) ?? -1;
  if (light >= 0)
    failFile(`line ${pointRows[light].line}`, `the weight is ${curve.weights?.[light]}; it must be above 0`);
  if (knots.length === 0 && rows.length > LIMITS.degree + 1) {
    const cause = `${rows.length} control points make a Bézier curve past the limit of degree ${LIMITS.degree}`;
    failLimit(place, `${cause}; add a "knot" column for a spline, or a "curve" column for several curves`);
  }
  try {
    validateCurve(curve);
  } catch (error) {
    if (!(error instanceof LowerdegError)) throw error;
    (error.code === "LIMIT_EXCEEDED" ? failLimit : failFile)(place, `in the curve that starts here, ${error.message}`);
  }
  return { degree: curveDegree(curve), ...curve };
}

/**
 * Reads a CSV or text table of control points: x, y, and optionally z and a weight. Its rows are one Bézier curve,
 * unless a `knot` column makes them a spline or a `curve` column divides them.
 */
export function readTable(bytes: Uint8Array): GeometryFile {
  const text = decodeText(bytes);
  const { rows, separator } = readRows(text);
  const columns = readColumns(rows, separator);
  const { header, body, index, unit } = columns;
  if (body.length === 0) failFile(`line ${(header ?? rows[0]).line}`, "no row of points follows");
  const read = Object.values(index).filter((i) => i !== index.curve);
  const numbers = new Numbers(
    body.flatMap(({ cells }) => read.map((i) => cells[i] ?? "")),
    separator,
  );
  const items = [...groupRows(columns)].map(([id, own]) => ({
    id,
    kind: "curve",
    line: own[0].line,
    geometry: readCurve(own, columns, numbers),
    scale: 1,
  }));
  const isDouble = index.curve === undefined && looksLikeTwoCurves(items[0].geometry);
  return {
    format: "table",
    unit,
    size: sizeOfAll(items.map(({ geometry }) => geometry)),
    items,
    skipped: [],
    notes: [...columns.notes, ...(numbers.note ? [numbers.note] : []), ...(isDouble ? [TWO_CURVES] : [])],
    plan: (request) => planItems(items, request),
    drawing: () => ({
      curves: items.map(({ id, geometry }, item) => ({ curve: geometry, id, item })),
      unit,
      omitted: {},
    }),
    splice(replacements) {
      if (replacements.length === 0) return { bytes, notes: [] };
      const curves = new Map(items.map(({ id, geometry }) => [id, geometry]));
      for (const { item, geometry } of replacements) {
        validateCurve(geometry);
        curves.set(items[item].id, geometry);
      }
      const lines = tableCells(curves, columns, numbers).map((cells) =>
        joinCells(cells, separator === " " ? "\t" : separator),
      );
      const table = text.slice(0, (header ?? body[0]).start) + lines.join(newlineOf(text)) + text.slice(last(body).end);
      const drops = body.some(({ cells }) => cells.some((cell, i) => cell && !Object.values(index).includes(i)));
      return {
        bytes: encodeLike(table, bytes, text),
        notes: drops ? ["Columns that describe the old points are left out."] : [],
      };
    },
  };
}
