// Finds the edges, faces, and loose curves and surfaces under the items of representations.
import type { Skipped } from "../shared/geometry-file.js";
import { checkCurveCount } from "../shared/model/limits.js";
import type { Spline } from "../shared/model/locus.js";
import { addTo, nested } from "../shared/model/memo.js";
import { EMPTY, type Part, type Undrawn, type Use } from "../shared/model/parts.js";
import { type Entities, NONE } from "./entities.js";
import { placementOf } from "./placements.js";
import { kindOf } from "./roles.js";
import { Uses } from "./uses.js";

/**
 * What an item gets of the geometry that another has led to. One that lies elsewhere `shares` it. Otherwise it only
 * `takes` what is left; and if it `borrows`, not even the curve or surface that an edge or a face rests on.
 */
type Manner = "shares" | "takes" | "borrows";

/** One walk down from some entities. */
interface Walk {
  readonly manner: Manner;
  /** What it writes on each entity that it has seen. */
  readonly mark: number;
}

/** Hands the edges, faces, curves and surfaces of a file to the items that lead to them. */
export class Contents {
  readonly hidden: ReadonlySet<number>;
  private readonly entities: Entities;
  private readonly splines: ReadonlyMap<number, Spline | Skipped>;
  private readonly uses: Uses;
  private readonly parts = new Map<number, Part>();
  private readonly marks: Uint32Array;
  private readonly copyOf: (solid: number) => Part;
  private walks = 0;
  private revisits = 0;

  constructor(entities: Entities, splines: ReadonlyMap<number, Spline | Skipped>, hidden: ReadonlySet<number>) {
    this.entities = entities;
    this.splines = splines;
    this.hidden = hidden;
    this.uses = new Uses(entities, splines);
    this.marks = new Uint32Array(entities.count);
    this.copyOf = nested(
      (solid) => entities.name(solid),
      (solid: number) => this.partUnder([solid], { manner: "shares", mark: ++this.walks }, undefined, solid),
      (solid) => {
        entities.addFlaw(solid, "is part of itself: the references are cyclic");
        return EMPTY;
      },
    );
  }

  /** Whether something that has been read rests on a curve or surface, which no item has led to by itself. */
  isBasis(entity: number): boolean {
    return this.uses.isRead[entity] === 1 && this.marks[entity] === 0;
  }

  /** The geometry under an item. `radians` is the size of its unit of angle. */
  partOf(item: number, radians: number, manner: Manner): Part {
    this.uses.radians = radians;
    const part = this.parts.get(item) ?? this.partUnder([item], { manner, mark: ++this.walks });
    this.parts.set(item, part);
    return part;
  }

  /** The geometry that no item has led to: first from whatever nothing refers to, then any spline still unread. */
  rest(radians: number): Part {
    const { count, referrers } = this.entities;
    this.uses.radians = radians;
    const roots: number[] = [];
    for (let entity = count - 1; entity >= 0; entity--) if (referrers[entity] === 0) roots.push(entity);
    const walk = { manner: "borrows", mark: ++this.walks } as const;
    const loose = this.partUnder(roots, walk);
    const unread = this.partUnder([...this.splines.keys()].reverse(), walk);
    return { ...loose, uses: loose.uses.concat(unread.uses), children: loose.children.concat(unread.children) };
  }

  private enters(entity: number, { manner, mark }: Walk): boolean {
    const before = this.marks[entity];
    if (entity === NONE || before === mark || (manner === "borrows" && this.uses.isRead[entity])) return false;
    if (before !== 0 && manner !== "shares") return false;
    if (before !== 0) checkCurveCount("what its parts share", ++this.revisits);
    this.marks[entity] = mark;
    return true;
  }

  /** What is not drawn comes last, so that it gets nothing that is drawn too. A copy shows a solid that is `shown`. */
  private partUnder(stack: number[], walk: Walk, undrawn?: Undrawn, shown = NONE): Part {
    const { entities } = this;
    const [uses, children, omitted]: [Use[], Part[], string[]] = [[], [], []];
    const later = new Map<Undrawn, number[]>();
    for (let entity = stack.pop(); entity !== undefined; entity = stack.pop()) {
      const role = this.uses.role(entity);
      if (role === "leaf") continue;
      const isHidden = !undrawn && entity !== shown && this.hidden.has(entity);
      if (role === "annotation" ? undrawn !== "annotation" : isHidden) {
        addTo(later, role === "annotation" ? role : "hidden", entity);
        continue;
      }
      if (!this.enters(entity, walk)) continue;
      if (role === "edge" || role === "polygon" || role === "curve" || role === "surface") {
        for (const use of this.uses.of(entity, role)) uses.push(use);
      } else if (role === "replica") children.push(this.replica(entity));
      else {
        const below = entities.children(entity);
        if (role === "face") this.uses.noteFace(entity);
        if (role === "set" && undrawn !== "annotation") for (const kind of this.uncurved(below)) omitted.push(kind);
        if (role === "unfollowed" && undrawn !== "construction") omitted.push(kindOf(entities.type(entity)));
        const isSetAside = role === "unfollowed" && undrawn !== "construction" && undrawn !== "annotation";
        for (let i = below.length - 1; i >= 0; i--) {
          if (isSetAside) addTo(later, "construction", below[i]);
          else stack.push(below[i]);
        }
      }
    }
    for (const [reason, roots] of later) {
      const manner = reason === "hidden" ? walk.manner : "borrows";
      const part = this.partUnder(roots.reverse(), { ...walk, manner }, reason);
      if (part.uses.length + part.children.length + (part.omitted?.length ?? 0) > 0) children.push(part);
    }
    return { uses, children, omitted, undrawn };
  }

  /** The kinds of the members of a set that give no curve and are not counted elsewhere: points and bare surfaces. */
  private uncurved(members: Int32Array): string[] {
    const { entities } = this;
    return [...members]
      .filter((member) => ["leaf", "surface", "other"].includes(this.uses.role(member)))
      .filter((member) => !this.splines.has(member) && !entities.is(member, "CURVE_BOUNDED_SURFACE"))
      .map((member) => kindOf(entities.type(member)))
      .filter((kind) => !kind.startsWith("AXIS"));
  }

  private replica(entity: number): Part {
    const { entities } = this;
    const [parent, operator] = entities.fields(entity, "SOLID_REPLICA");
    return { uses: [], children: [this.copyOf(entities.target(parent))], placement: placementOf(entities, operator) };
  }
}
