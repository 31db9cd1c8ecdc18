import { show } from "@lowerdeg/core/kit";
import { failFile, failLimit } from "../shared/fail.js";
import { type Affine, IDENTITY, mapPoint } from "../shared/placement/affine.js";
import { Box } from "../shared/placement/box.js";
import { DEEPEST_NESTING, MOST_COPIED } from "../shared/placement/limits.js";
import { copyMap, copyMaps, type Insert, insertOf } from "./inserts.js";
import { type Look, OUTERMOST, type StatedLook } from "./look.js";
import type { Rereader } from "./rereader.js";
import { MODEL_SPACE, type Owned, PAPER_SPACE, type Sections } from "./sections.js";
import type { Position } from "./tags.js";

/** A copy of a block in the drawing, and the look of the insert that makes it. */
export interface BlockCopy {
  readonly map: Affine;
  readonly outer: Look;
}

/** The most that a block's distances grow where it is drawn: those parallel to its xy plane, and any. */
export interface Magnification {
  plane: number;
  space: number;
  /** Whether some insert scales its x and its y differently, so that its arcs are drawn as ellipses. */
  isUneven?: boolean;
}

/** A block or a space. */
export interface Block {
  readonly box: Box;
  readonly magnification: Magnification;
  /** The most that the inserts of this block magnify each block that they name. */
  readonly uses: Map<string, Magnification & { tilted: number; readonly place: string }>;
  /** The byte, the line and the ordinal of each entity. They are read again when needed, since there may be millions. */
  readonly entities: number[];
  /** The indices of those that are inserts. */
  readonly inserts: number[];
  /** The control points of its own entities, and 1 for each that has none. */
  weight: number;
}

/** The blocks of a file, and how they insert each other. */
export class Blocks {
  readonly #blocks = new Map<string, Block>();
  readonly #sections: Sections;
  readonly #rereader: Rereader;

  constructor(sections: Sections, rereader: Rereader) {
    this.#sections = sections;
    this.#rereader = rereader;
  }

  get names(): string[] {
    return [...this.#blocks.keys()];
  }

  /** What is drawn: model space, or the first layout if that is empty. */
  get root(): string {
    return this.#blocks.get(MODEL_SPACE)?.weight ? MODEL_SPACE : PAPER_SPACE;
  }

  /** The block with a name; an empty one if the file has none. */
  named(name: string): Block {
    const block = this.#blocks.get(name) ?? {
      box: new Box(),
      magnification: { plane: 0, space: 0 },
      uses: new Map(),
      entities: [],
      inserts: [],
      weight: 0,
    };
    this.#blocks.set(name, block);
    return block;
  }

  /** Records that a block holds an entity with so many control points. */
  addEntity(owner: Block, { entity, ordinal }: Owned, points: number): void {
    const { end, line = -1 } = entity.position;
    owner.entities.push(end, line, ordinal);
    owner.weight += points || 1;
  }

  countOf(block: string): number {
    return this.named(block).entities.length / 3;
  }

  positionAt(block: string, index: number): Position {
    const { entities } = this.named(block);
    const line = entities[3 * index + 1];
    return { end: entities[3 * index], line: line < 0 ? undefined : line };
  }

  entityAt(block: string, index: number): Owned {
    const entity = this.#rereader.entity(this.positionAt(block, index));
    return { entity, block, ordinal: this.named(block).entities[3 * index + 2] };
  }

  /** The entities of a block, in the order of the file. */
  *entitiesOf(block: string): Generator<Owned> {
    const count = this.countOf(block);
    for (let index = 0; index < count; index++) yield this.entityAt(block, index);
  }

  *#insertsOf(block: string): Generator<Insert & { readonly look: StatedLook }> {
    for (const index of this.named(block).inserts) {
      const { entity } = this.entityAt(block, index);
      yield { ...insertOf(this.#sections, entity), look: this.#sections.looks.stated(entity) };
    }
  }

  /** The place of the insert with which the copies pass their limit, if they do. It counts them without making them. */
  excessOfCopies(): string | undefined {
    const weights = new Map<string, number>();
    const copied = ({ block, grid }: Insert): number => {
      let weight = weights.get(block);
      if (weight === undefined) {
        weight = 1 + this.named(block).weight;
        for (const inner of this.#insertsOf(block)) weight += copied(inner);
        weights.set(block, weight);
      }
      return grid[0] * grid[1] * weight;
    };
    let total = 0;
    for (const insert of this.#insertsOf(this.root)) {
      total += copied(insert);
      if (!(total <= MOST_COPIED)) return insert.place;
    }
    return undefined;
  }

  /** Where each block is drawn. Unless it `follows` inserts, only the root is. */
  placements(follows: boolean): Map<string, BlockCopy[]> {
    const placements = new Map<string, BlockCopy[]>([[this.root, [{ map: IDENTITY, outer: OUTERMOST }]]]);
    for (const name of follows ? this.#innerFirst().reverse() : []) {
      const own = placements.get(name);
      for (const insert of own ? this.#insertsOf(name) : []) {
        const inner = placements.get(insert.block) ?? [];
        placements.set(insert.block, inner);
        for (const placement of own ?? []) {
          const outer = this.#sections.looks.resolve(insert.look, placement.outer);
          if (outer.hidden === "frozen") continue;
          for (const map of copyMaps(this.#sections, insert, placement.map)) inner.push({ map, outer });
        }
      }
    }
    return placements;
  }

  /** Records that the entity that a block gets next is an insert. */
  addInsert(owner: Block, { block, scale, frame, place }: Insert): void {
    const use = owner.uses.get(block) ?? { plane: 0, tilted: 0, space: 0, place };
    const [x, y, z] = scale.map(Math.abs);
    const kind = frame[2][0] === 0 && frame[2][1] === 0 ? "plane" : "tilted";
    use[kind] = Math.max(use[kind], x, y);
    use.space = Math.max(use.space, x, y, z);
    use.isUneven ||= Math.abs(x - y) > 1e-9 * x;
    owner.uses.set(block, use);
    owner.inserts.push(owner.entities.length / 3);
  }

  /** The name of every block, after all those that it inserts. Throws if a block contains itself. */
  #innerFirst(): string[] {
    const depths = new Map<string, number>();
    const open = new Set<string>();
    const visit = (block: string): number => {
      let depth = depths.get(block) ?? 0;
      if (depths.has(block)) return depth;
      open.add(block);
      for (const [name, { place }] of this.named(block).uses) {
        if (open.has(name)) failFile(place, `block ${show(name)} contains itself; remove that INSERT`);
        depth = open.size > DEEPEST_NESTING ? Infinity : Math.max(depth, 1 + visit(name));
        if (depth > DEEPEST_NESTING) {
          const cause = `blocks lie more than ${DEEPEST_NESTING} deep, which is the limit; explode some of them`;
          failLimit(place, cause);
        }
      }
      open.delete(block);
      depths.set(block, depth);
      return depth;
    };
    for (const name of this.names) visit(name);
    return [...depths.keys()];
  }

  /** Works out each block's magnification, without visiting each copy. A block that nothing inserts is taken at its size. */
  findMagnifications(): void {
    for (const outer of this.#innerFirst().reverse()) {
      const { magnification, uses } = this.named(outer);
      if (magnification.space === 0) Object.assign(magnification, { plane: 1, space: 1 });
      for (const [name, use] of uses) {
        const inner = this.named(name).magnification;
        inner.plane = Math.max(inner.plane, use.plane * magnification.plane, use.tilted * magnification.space);
        inner.isUneven ||= use.isUneven || magnification.isUneven;
        inner.space = Math.max(inner.space, use.space * magnification.space);
      }
    }
  }

  /** The diagonal of the box around model space; if that is empty, of the largest block or layout. */
  measure(): number {
    let largest = 0;
    for (const name of this.#innerFirst()) {
      const { box } = this.named(name);
      for (const insert of this.#insertsOf(name)) {
        const { corners } = this.named(insert.block).box;
        for (const column of new Set([0, insert.grid[0] - 1])) {
          for (const row of new Set([0, insert.grid[1] - 1])) {
            const map = copyMap(this.#sections, insert, column, row);
            box.add(corners.map((corner) => mapPoint(map, corner)));
          }
        }
      }
      largest = Math.max(largest, box.diagonal);
    }
    return this.named(MODEL_SPACE).box.diagonal || largest;
  }
}
