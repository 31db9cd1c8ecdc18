// Follows the pointers from faces, solids, groups and subfigures down to curves and surfaces.
import type { Skipped } from "../shared/geometry-file.js";
import { onSurface } from "../shared/model/derived.js";
import { type Flaw, failureOf, flawNotes } from "../shared/model/flaws.js";
import type { Path } from "../shared/model/locus.js";
import { nested } from "../shared/model/memo.js";
import { EMPTY, type Part, type Use } from "../shared/model/parts.js";
import { type Directory, type Entry, kindOf, MATRIX, nameOf } from "./directory.js";
import { Geometry } from "./geometry.js";
import { COPIES } from "./instances.js";
import {
  ASSEMBLY,
  EDGES,
  FACE,
  isAuxiliary,
  isBoundary,
  isCollection,
  isConstructed,
  isCurve,
  isDefinition,
  isInParameters,
  isLocus,
  isPart,
  LOOP,
  MEMBERS,
  PLANE,
  POINT,
  TRIMMED,
  undrawnOf,
} from "./kinds.js";
import { listAt } from "./loci.js";
import type { SplineEntity } from "./read-spline.js";

/** The most places of all arrays together. An array past it is counted as left out. */
const MAX_PLACES = 200_000;

const leftOut = (kind: string): Part => ({ ...EMPTY, omitted: [kind] });

/** Builds each entity once. Whatever no other entity has led to stands by itself. */
class Structure {
  readonly geometry: Geometry;
  private readonly directory: Directory;
  private readonly splines: ReadonlyMap<Entry, SplineEntity>;
  private readonly partAt = nested(nameOf, (entry: Entry) => this.readPart(entry));
  private readonly standing = nested(nameOf, (entry: Entry) => this.readStanding(entry));
  private places = 0;

  constructor(directory: Directory, splines: ReadonlyMap<Entry, SplineEntity>) {
    this.directory = directory;
    this.splines = splines;
    this.geometry = new Geometry(directory, splines);
  }

  root(): Part {
    const { entries } = this.directory;
    for (const entry of entries) if (isPart(entry)) this.partAt(entry);
    for (const entry of entries) if (entry.type === PLANE) this.borderOf(entry);
    // What is not followed is counted once, and not again for each thing that is a part of it.
    const free = entries.filter(
      (entry) => !this.geometry.held.has(entry) && ((isPart(entry) && entry.type !== POINT) || !entry.dependent),
    );
    const children = free.map((entry): Part => {
      const part = this.standing(entry);
      return isDefinition(entry) ? { uses: [], children: [part], undrawn: "unused" } : part;
    });
    return { uses: [], children };
  }

  /** The curve that bounds a plane, or a hole in one. */
  private borderOf(plane: Entry): Entry | undefined {
    return this.geometry.follow(plane, this.directory.values(plane)[4]);
  }

  /** An entity that is no part of a curve, a face or a solid. Only there do its status and its own border count. */
  private readStanding(entry: Entry): Part {
    if (!isPart(entry)) return isAuxiliary(entry) ? EMPTY : leftOut(kindOf(entry));
    const [part, undrawn] = [this.partAt(entry), isDefinition(entry) ? undefined : undrawnOf(entry)];
    const border = entry.type === PLANE && this.borderOf(entry);
    const children = [part];
    if (border)
      children.push({ uses: [], children: [this.partAt(border)], placement: this.geometry.placementOf(entry) });
    else if (isCurve(entry) && isInParameters(entry)) children.push(leftOut("curve in a surface's parameters"));
    else if (entry.type === POINT || this.isBare(entry)) children.push(leftOut(kindOf(entry)));
    return undrawn || children.length > 1 ? { uses: [], children, undrawn } : part;
  }

  /** Whether it is a surface that is not counted among the splines. */
  private isBare(entry: Entry): boolean {
    return isLocus(entry) && !isCurve(entry) && !this.splines.has(entry);
  }

  private readPart(entry: Entry): Part {
    if (!isPart(entry)) return isAuxiliary(entry) ? EMPTY : leftOut(kindOf(entry));
    const { geometry } = this;
    if (isLocus(entry)) {
      const drawn = isCurve(entry) && !isInParameters(entry);
      // A face's neighbours are not stated, so only a curve that bounds none is known to touch nothing.
      const use = { id: nameOf(entry), locus: geometry.locusAt(entry), drawn };
      return { uses: [isBoundary(entry) || !drawn ? use : { ...use, touches: [] }], children: [] };
    }
    const values = this.directory.values(entry);
    return { ...this.contentsOf(entry, values), placement: geometry.placementOf(entry) };
  }

  private contentsOf(entry: Entry, values: readonly number[]): Part {
    const { geometry } = this;
    const pointers = MEMBERS[entry.type](values);
    const follow = (pointer: number) => geometry.follow(entry, pointer) ?? [];
    const edgeOf = (curve: Entry): Use => ({ id: nameOf(curve), locus: geometry.locusAt(curve), drawn: true });
    if (entry.type === ASSEMBLY) {
      // The matrices follow the members, one for each.
      const placedMember = (member: Entry, i: number): Part => ({
        uses: [],
        children: [this.standing(member)],
        placement: geometry.placementOf(entry, values[1 + pointers.length + i] ?? 0),
      });
      return {
        uses: [],
        children: pointers.flatMap((pointer, i) => [follow(pointer)].flat().map((member) => placedMember(member, i))),
      };
    }
    const members = pointers.flatMap(follow);
    if (entry.type === EDGES) return { uses: members.map(edgeOf), children: [] };
    if (isConstructed(entry)) {
      const [uses, solids] = [members.filter(isCurve).map(edgeOf), members.filter((member) => !isCurve(member))];
      const made: Part = { uses, children: solids.map(this.partAt), undrawn: "construction" };
      return { ...leftOut(kindOf(entry)), children: [made] };
    }
    const children = members.map(isCollection(entry) ? this.standing : this.partAt);
    if (entry.type in COPIES) return this.copiesOf(entry, values, children);
    // Without an outer boundary the surface's own is meant, which is no curve of the file.
    if (entry.type === TRIMMED && !values[3]) return { ...leftOut("outer boundary of a whole surface"), children };
    if (entry.type !== FACE) return { uses: [], children };
    const loops = values.slice(3, 3 + Math.max(0, values[1])).flatMap(follow);
    const surface = geometry.locusOf(entry, values[0]);
    return { uses: [], children: children.concat(loops.map((loop) => this.readLoop(loop, surface))) };
  }

  private copiesOf(entry: Entry, values: readonly number[], children: readonly Part[]): Part {
    const { count, at, isShown } = COPIES[entry.type](values);
    const copyAt = (place: number): Part => ({ uses: [], children, placement: at(place) });
    const fits = count === 1 || (Number.isInteger(count) && count > 0 && this.places + count <= MAX_PLACES);
    if (fits && count > 1) this.places += count;
    const shown = fits ? Array.from({ length: count }, (_, place) => place).filter(isShown) : [];
    if (shown.length > 0) return { uses: [], children: shown.map(copyAt) };
    // One copy still says how much the errors are magnified.
    return { ...leftOut(kindOf(entry)), children: [{ ...copyAt(0), undrawn: "unused" }] };
  }

  /** For each edge: its kind, its list, its place in that, its sense, and its parameter curves, each after a flag. */
  private readLoop(loop: Entry, surface: Path): Part {
    const { geometry } = this;
    const values = loop.type === LOOP ? this.directory.values(loop) : [];
    const lists = new Set<Part>();
    const uses: Use[] = [];
    for (let at = 1, edge = 0; edge < values[0] && at < values.length; edge++) {
      const list = geometry.follow(loop, values[at + 1]);
      if (list) lists.add(this.partAt(list));
      const pointers = listAt(values, at + 4, 2).map((_, k) => values[at + 6 + 2 * k]);
      for (const pointer of pointers) {
        uses.push({ id: nameOf(loop), locus: onSurface("entity 508", surface, geometry.locusOf(loop, pointer)) });
      }
      at += 5 + 2 * pointers.length;
    }
    return { uses, children: [...lists] };
  }
}

/** All geometry of a file, the flaws in it as failures, and a note on any others. Splines that are skipped tell their own. */
export function readStructure(
  directory: Directory,
  splines: ReadonlyMap<Entry, SplineEntity>,
): { root: Part; failures: Skipped[]; notes: string[] } {
  const structure = new Structure(directory, splines);
  const root = structure.root();
  const [inside, outside]: Flaw[][] = [[], []];
  for (const [entry, cause] of directory.flaws) {
    if (splines.has(entry)) continue;
    const matters = isPart(entry) || (structure.geometry.held.has(entry) && [MATRIX, LOOP].includes(entry.type));
    (matters ? inside : outside).push({ id: nameOf(entry), kind: kindOf(entry), line: directory.line(entry), cause });
  }
  return { root, failures: inside.map(failureOf), notes: flawNotes(outside) };
}
