// Reads edges, faces, curves and surfaces, each once, as the loci that they are.
import type { Point } from "@lowerdeg/core";
import type { Skipped } from "../shared/geometry-file.js";
import { lineBetween } from "../shared/model/conics.js";
import { betweenPoints } from "../shared/model/derived.js";
import { MAX_NESTING } from "../shared/model/limits.js";
import { deferred, type Locus, type Path, type Spline, unknownLocus } from "../shared/model/locus.js";
import { nested } from "../shared/model/memo.js";
import type { Use } from "../shared/model/parts.js";
import { splineLocus } from "../shared/model/splines.js";
import { byType, type Entities } from "./entities.js";
import { CURVES, SURFACES } from "./loci.js";
import { pointOf } from "./placements.js";
import { kindOf, type Role, roleOf } from "./roles.js";
import { listOf, type Value } from "./values.js";

const KINDS = Object.keys({ ...CURVES, ...SURFACES });

/** Kinds that rest on no spline. Most of a file is of these, and a reduction needs no numbers of them. */
const ELEMENTARY = /^(LINE|CIRCLE|ELLIPSE|PLANE|(CYLINDR|CON|SPHER)ICAL_SURFACE|TOROIDAL_SURFACE)$/;

/** An edge or a surface of an elementary kind, which is read only for a drawing or a size. */
class StillUse implements Use {
  readonly still = true;
  readonly id: string;
  readonly drawn: boolean;
  private readonly read: () => Path;
  private known?: Path;

  constructor(id: string, drawn: boolean, read: () => Path) {
    this.id = id;
    this.drawn = drawn;
    this.read = read;
  }

  get locus(): Path {
    this.known ??= this.read();
    return this.known;
  }
}

/** The uses that the entities of a file stand for. */
export class Uses {
  /** The size of the unit of angle of what is read next. */
  radians = 1;
  /** Whether each entity has been read as a curve or surface. */
  readonly isRead: Uint8Array;
  private readonly entities: Entities;
  private readonly splines: ReadonlyMap<number, Spline | Skipped>;
  private readonly roleOf = byType(roleOf);
  // A complex entity keeps its fields in the part of the most general type, which the tables list first.
  private readonly kindOf = byType((type) => KINDS.find((name) => type.includes(name)));
  private readonly isElementary = byType((type) => ELEMENTARY.test(this.kindOf(type) ?? ""));
  private readonly known = new Map<number, readonly Use[]>();
  private readonly sides = new Map<string, Use>();
  /** The surfaces of the faces at each edge. */
  private readonly faces = new Map<number, Locus[]>();
  private readonly locusAt: (entity: number) => Path;

  constructor(entities: Entities, splines: ReadonlyMap<number, Spline | Skipped>) {
    this.entities = entities;
    this.splines = splines;
    this.isRead = new Uint8Array(entities.count);
    this.locusAt = nested(
      (entity) => entities.name(entity),
      (entity: number) => this.readLocus(entity),
      (entity) => {
        entities.addFlaw(entity, "is part of itself: the references are cyclic");
        return unknownLocus(kindOf(entities.type(entity)));
      },
    );
  }

  role(entity: number): Role {
    const role = this.roleOf(this.entities.type(entity));
    const spline = role === "other" && this.splines.get(entity);
    return spline ? ("surface" in spline ? "surface" : "curve") : role;
  }

  /** The uses of an edge, a polygon, a curve or a surface. */
  of(entity: number, role: Role): readonly Use[] {
    const uses = this.known.get(entity) ?? this.readUses(entity, role);
    this.known.set(entity, uses);
    return uses;
  }

  /** Tells the edges of a face which surface they touch. */
  noteFace(face: number): void {
    const last = this.entities.lastChild(face);
    if (this.isElementary(this.entities.type(last))) return;
    const surface = this.locusAt(last);
    if (surface.terms.length === 0) return;
    const below = new Set(this.entities.children(face).subarray(0, -1));
    for (const entity of below) {
      const role = this.role(entity);
      if (role === "edge") this.facesAt(entity).push(surface);
      else if (role === "other") for (const child of this.entities.children(entity)) below.add(child);
    }
  }

  private readUses(entity: number, role: Role): readonly Use[] {
    const { entities } = this;
    if (role === "edge") return [this.edge(entity)];
    if (role === "polygon") return this.polygon(entity);
    if (role === "surface" && this.isElementary(entities.type(entity)))
      return [this.still(entity, entity, false, (locus) => locus)];
    const use = { id: entities.name(entity), locus: this.locusAt(entity) };
    if (role === "curve") return [{ ...use, drawn: true, touches: [] }];
    const boundaries = entities.is(entity, "CURVE_BOUNDED_SURFACE") ? [...entities.children(entity).subarray(1)] : [];
    return [use, ...boundaries.map((curve) => ({ id: entities.name(curve), locus: this.locusAt(curve), drawn: true }))];
  }

  /** A use whose locus comes from that of an elementary `basis`. */
  private still(entity: number, basis: number, drawn: boolean, derive: (basis: Path) => Path): Use {
    const { radians } = this;
    this.isRead[basis] = 1;
    return new StillUse(this.entities.name(entity), drawn, () => derive(this.readLocus(basis, radians)));
  }

  private readLocus(entity: number, radians = this.radians): Path {
    const { entities } = this;
    this.isRead[entity] = 1;
    const spline = this.splines.get(entity);
    if (spline) return splineLocus(spline);
    const kind = this.kindOf(entities.type(entity));
    if (kind === undefined) return unknownLocus(kindOf(entities.type(entity)));
    const locusOf = (value: Value | undefined) => this.locusAt(entities.target(value));
    const read = () => {
      const fields = entities.fields(entity, "CONIC", "ELEMENTARY_SURFACE", "SWEPT_SURFACE", kind);
      return (CURVES[kind] ?? SURFACES[kind])(fields, {
        entities,
        kind,
        name: entities.name(entity),
        radians,
        locusOf,
      });
    };
    return ELEMENTARY.test(kind) ? deferred(kind, read) : read();
  }

  private facesAt(edge: number): Locus[] {
    const faces = this.faces.get(edge) ?? [];
    this.faces.set(edge, faces);
    return faces;
  }

  /** A subedge has vertices of its own, and the curve of the edge that it is a part of. */
  private edge(entity: number): Use {
    const { entities } = this;
    let whole = entity;
    for (let depth = 0; depth < MAX_NESTING && entities.is(whole, "SUBEDGE"); depth++)
      whole = entities.lastChild(whole);
    const curve = entities.lastChild(whole);
    if (this.isElementary(entities.type(curve)))
      return this.still(entity, curve, true, (basis) => this.between(entity, whole, basis));
    const locus = this.between(entity, whole, this.locusAt(curve));
    return { id: entities.name(entity), locus, drawn: true, touches: this.facesAt(entity) };
  }

  private between(edge: number, whole: number, basis: Path): Path {
    const { entities } = this;
    const findEnds = (): Point[] => {
      const fields = entities.fields(edge, "EDGE", "EDGE_CURVE");
      const sense = (whole === edge ? fields : entities.fields(whole, "EDGE", "EDGE_CURVE"))[3];
      return (sense === ".F." ? [fields[1], fields[0]] : [fields[0], fields[1]]).map((vertex) =>
        pointOf(entities, entities.fields(entities.target(vertex), "VERTEX_POINT")[0]),
      );
    };
    if (!entities.is(entities.lastChild(whole), "LINE")) return betweenPoints(basis, findEnds);
    const [from, to] = findEnds();
    return lineBetween("LINE", from, to);
  }

  /** Two loops that name the same two points share that side. */
  private polygon(entity: number): Use[] {
    const { entities } = this;
    const corners = listOf(entities.fields(entity, "POLY_LOOP")[0]);
    return corners.map((corner, i) => {
      const ends = [corner, corners[(i + 1) % corners.length]];
      const key = ends
        .map((end) => entities.target(end))
        .sort()
        .join();
      const read = () => lineBetween("POLY_LOOP", pointOf(entities, ends[0]), pointOf(entities, ends[1]));
      const use = this.sides.get(key) ?? new StillUse(entities.name(entity), true, read);
      this.sides.set(key, use);
      return use;
    });
  }
}
