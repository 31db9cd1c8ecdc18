import { placed, trimmed } from "../shared/model/derived.js";
import { type Path, unknownLocus } from "../shared/model/locus.js";
import { nested } from "../shared/model/memo.js";
import { splineLocus } from "../shared/model/splines.js";
import { type Affine, compose } from "../shared/placement/affine.js";
import { scaledTo } from "../shared/placement/space.js";
import { type Directory, type Entry, kindOf, nameOf } from "./directory.js";
import { CURVES, SURFACES } from "./loci.js";
import { CURVE, type SplineEntity } from "./read-spline.js";

/** A placement that is not known. What it holds is neither reduced nor drawn. */
const NOWHERE = scaledTo(Number.NaN);

/** The curves, surfaces and matrices of a file, each read once. */
export class Geometry {
  /** The entities that others have led to. */
  readonly held = new Set<Entry>();
  /** A curve or surface, with its transformation. */
  readonly locusAt = nested(
    nameOf,
    (entry: Entry) => this.readLocus(entry),
    (entry) => this.cyclic(entry, unknownLocus(kindOf(entry))),
  );
  private readonly matrixAt = nested(
    nameOf,
    (entry: Entry) => this.readMatrix(entry),
    (entry) => this.cyclic(entry, NOWHERE),
  );
  private readonly directory: Directory;
  private readonly splines: ReadonlyMap<Entry, SplineEntity>;

  constructor(directory: Directory, splines: ReadonlyMap<Entry, SplineEntity>) {
    this.directory = directory;
    this.splines = splines;
  }

  /** The entity that `from` points to, which then no longer stands by itself. */
  follow(from: Entry, pointer?: number): Entry | undefined {
    const entry = this.directory.target(from, pointer);
    if (entry) this.held.add(entry);
    return entry;
  }

  /** The curve or surface that `from` points to. */
  locusOf(from: Entry, pointer?: number): Path {
    const entry = this.follow(from, pointer);
    return entry ? this.locusAt(entry) : unknownLocus("missing curve");
  }

  /** The matrix of an entity, or another that it points to. */
  placementOf(entry: Entry, pointer = entry.matrix): Affine | undefined {
    const matrix = this.directory.matrixOf(entry, pointer);
    if (matrix === "lost") return NOWHERE;
    if (matrix) this.held.add(matrix);
    return matrix && this.matrixAt(matrix);
  }

  private cyclic<Value>(entry: Entry, standIn: Value): Value {
    this.directory.addFlaw(entry, "is part of itself: the references are cyclic");
    return standIn;
  }

  /** A matrix may have a matrix of its own, which applies after it. */
  private readMatrix(entry: Entry): Affine {
    const values = this.directory.values(entry);
    if (values.length === 0) return NOWHERE;
    const [x, y, z, origin] = [0, 1, 2, 3].map((column) => [0, 4, 8].map((row) => values[row + column] ?? 0));
    const outer = this.placementOf(entry);
    return outer ? compose(outer, [x, y, z, origin]) : [x, y, z, origin];
  }

  private readLocus(entry: Entry): Path {
    const kind = kindOf(entry);
    const read = CURVES[entry.type] ?? SURFACES[entry.type];
    const own = this.splines.get(entry);
    let locus = unknownLocus(kind);
    if (read) {
      const locusOf = (pointer?: number) => this.locusOf(entry, pointer);
      locus = read(this.directory.values(entry), { kind, name: nameOf(entry), form: entry.form, locusOf });
    } else if (own) {
      const [from, to] = own.range;
      locus = splineLocus(own.spline);
      if (entry.type === CURVE && from < to) locus = trimmed(locus, () => [from, to]);
    }
    return placed(locus, this.placementOf(entry));
  }
}
