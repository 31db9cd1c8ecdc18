import { type Curve, LIMITS, LowerdegError } from "@lowerdeg/core";
import { curveDegree, validateCurve } from "@lowerdeg/core/kit";
import { failFile, failLimit } from "../shared/fail.js";
import { polyline } from "../shared/placement/chain.js";
import type { Columns, Role } from "./columns.js";
import type { Numbers } from "./numbers.js";
import type { Row } from "./rows.js";

/** A curve of a table. */
export interface TableCurve {
  readonly id: string;
  readonly kind: "curve" | "points";
  readonly line: number;
  readonly geometry: Curve;
}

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

/** The numbers of some rows, which are yet to be validated. */
function readNumbers(rows: readonly Row[], { index }: Columns, numbers: Numbers): Curve {
  const cell = ({ cells }: Row, role: Role): string | undefined => cells[index[role] ?? -1];
  const value = (row: Row, role: Role): number => numbers.read(cell(row, role), role, row.line);
  const filled = (role: Role): Row[] => (role in index ? rows.filter((row) => cell(row, role)) : []);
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
  if (pointRows.length < 2) failFile(`line ${rows[0].line}`, "a curve needs at least two points");
  const light = curve.weights?.findIndex((weight) => weight <= 0) ?? -1;
  if (light >= 0)
    failFile(`line ${pointRows[light].line}`, `the weight is ${curve.weights?.[light]}; it must be above 0`);
  return curve;
}

/** A valid curve with its degree. */
export function validated(curve: Curve, line: number): Curve {
  try {
    validateCurve(curve);
  } catch (error) {
    if (!(error instanceof LowerdegError)) throw error;
    const fail = error.code === "LIMIT_EXCEEDED" ? failLimit : failFile;
    fail(`line ${line}`, `in the curve that starts here, ${error.message}`);
  }
  return { degree: curveDegree(curve), ...curve };
}

/** The curves of a table. With `asPoints`, the rows of one without knots are points on it. */
export function readCurves(columns: Columns, numbers: Numbers, asPoints: boolean): TableCurve[] {
  return [...groupRows(columns)].map(([id, rows]) => {
    const [curve, { line }] = [readNumbers(rows, columns, numbers), rows[0]];
    if (asPoints && !curve.knots) {
      if (curve.weights)
        failFile(`line ${line}`, "points on a curve have no weights; add a header that names only x, y and any z");
      return { id, kind: "points", line, geometry: validated(polyline(curve.points), line) };
    }
    if (!curve.knots && rows.length > LIMITS.degree + 1) {
      const cause = `${rows.length} control points make a Bézier curve past the limit of degree ${LIMITS.degree}`;
      const points = curve.weights ? "" : "if they are points on the curve, add --points; or ";
      failLimit(
        `line ${line}`,
        `${cause}; ${points}add a "knot" column for a spline, or a "curve" column for several curves`,
      );
    }
    return { id, kind: "curve", line, geometry: validated(curve, line) };
  });
}
