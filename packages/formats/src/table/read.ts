import { validateCurve } from "@lowerdeg/core/kit";
import { failFile } from "../shared/fail.js";
import { sizeOfAll } from "../shared/geometry.js";
import type { GeometryFile, ReadOptions } from "../shared/geometry-file.js";
import { last, polyline } from "../shared/placement/chain.js";
import { planItems } from "../shared/plan.js";
import { decodeText } from "../shared/text.js";
import { readAerofoil } from "./aerofoil.js";
import { type Columns, readColumns } from "./columns.js";
import { readCurves, type TableCurve, validated } from "./curves.js";
import { Numbers } from "./numbers.js";
import { joinCells, newlineOf, type Row, readRows } from "./rows.js";
import { looksLikeTwoCurves } from "./two-curves.js";
import { encodeLike, tableCells } from "./write.js";

const AMBIGUOUS =
  "The rows are read as control points, so the curve passes only through the first and the last. If they are points " +
  "on the curve, add --points.";
const TWO_CURVES =
  "The rows are read as one curve, but look like two that share a point. For two curves, add the header " +
  '"curve x y", name the curve in each row, and list the shared point under both.';

/** What the rows of a table hold. */
interface Content {
  readonly columns: Columns;
  readonly numbers: Numbers;
  readonly curves: readonly TableCurve[];
  readonly notes: readonly string[];
}

function contentOf(rows: readonly Row[], separator: string, asPoints: boolean): Content {
  const aerofoil = readAerofoil(rows, separator);
  if (aerofoil) {
    const curves = aerofoil.outlines.map(({ line, points }, k): TableCurve => {
      return { id: `${k + 1}`, kind: "points", line, geometry: validated(polyline(points), line) };
    });
    return { ...aerofoil, curves, notes: aerofoil.columns.notes };
  }
  const columns = readColumns(rows, separator);
  const { header, body, index } = columns;
  if (body.length === 0) failFile(`line ${(header ?? rows[0]).line}`, "no row of points follows");
  const read = Object.values(index).filter((i) => i !== index.curve);
  const numbers = new Numbers(body, read, separator);
  const curves = readCurves(columns, numbers, asPoints);
  const notes = [
    numbers.note,
    curves.some(({ kind, geometry }) => kind === "curve" && !geometry.knots && !geometry.weights) && AMBIGUOUS,
    index.curve === undefined && looksLikeTwoCurves(curves[0].geometry) && TWO_CURVES,
  ];
  return { columns, numbers, curves, notes: [...columns.notes, ...notes.filter((note) => typeof note === "string")] };
}

/**
 * Reads a CSV or text table of control points: x, y, and optionally z and a weight. Its rows are one Bézier curve, unless
 * a `knot` column makes them a spline or a `curve` column divides them. With `points`, and in an aerofoil file, they are
 * points on the curve.
 *
 * @throws `LowerdegError` with the code `INVALID_FILE` and the line at fault, or `LIMIT_EXCEEDED` past a million rows, or
 * past 65 for one Bézier curve.
 * @example
 * ```js
 * import { readTable } from "@lowerdeg/formats/table";
 *
 * const file = readTable(new TextEncoder().encode("x;y\n0;0\n1,5;2\n4;0\n"), { points: true });
 * console.log(file.items[0].kind, file.items[0].geometry.points[1][0]); // => points 1.5
 * ```
 * @see `docs/formats/table.md`
 * @group Reading
 */
export function readTable(bytes: Uint8Array, options: ReadOptions = {}): GeometryFile {
  const text = decodeText(bytes);
  const { rows, separator } = readRows(text);
  const { columns, numbers, curves, notes } = contentOf(rows, separator, options.points === true);
  const { header, body, index, unit } = columns;
  const items = curves.map((curve) => ({ ...curve, scale: 1 }));
  const points = items.some(({ kind }) => kind === "points");
  // Only this much of the rows is kept, since a million of them take more memory than their fit.
  const [start, end] = [(header ?? body[0]).start, last(body).end];
  const used = Object.values(index);
  const drops = body.some(({ cells }) => cells.some((cell, i) => cell && !used.includes(i)));
  const layout = { hasHeader: header !== undefined, index, unit, hasKnots: points };
  return {
    format: "table",
    unit,
    size: sizeOfAll(items.map(({ geometry }) => geometry)),
    items,
    skipped: [],
    notes,
    ...(points ? { points } : { asPoints: () => readTable(bytes, { points: true }) }),
    plan: (request) => planItems(items, request),
    drawing: () => ({
      curves: items.map(({ id, geometry }, item) => ({ curve: geometry, id, item })),
      unit,
      omitted: {},
    }),
    splice(replacements) {
      if (replacements.length === 0) return { bytes, notes: [] };
      const results = new Map(items.map(({ id, geometry }) => [id, geometry]));
      for (const { item, geometry } of replacements) {
        validateCurve(geometry);
        results.set(items[item].id, geometry);
      }
      const lines = tableCells(results, layout, numbers).map((cells) =>
        joinCells(cells, separator === " " ? "\t" : separator),
      );
      return {
        bytes: encodeLike(text.slice(0, start) + lines.join(newlineOf(text)) + text.slice(end), bytes, text),
        notes: drops ? ["Columns that describe the old points are left out."] : [],
      };
    },
  };
}
