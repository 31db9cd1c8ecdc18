import { LowerdegError } from "@lowerdeg/core";
import { show } from "@lowerdeg/core/kit";
import { failFile, failLimit } from "../shared/fail.js";
import {
  type Affine,
  compose,
  IDENTITY,
  mapPoint,
  rotation,
  scaling,
  translation,
} from "../shared/placement/affine.js";
import { Box } from "../shared/placement/box.js";
import { DEEPEST_NESTING } from "../shared/placement/limits.js";
import type { Entity } from "./entity.js";
import { MODEL_SPACE, type Sections } from "./sections.js";
import { objectFrame } from "./shapes.js";
import { placeOf } from "./tags.js";

/** An INSERT: one copy of a block, or a grid of them. */
export interface Insert {
  readonly block: string;
  readonly place: string;
  /** From the grid's coordinates to those of the block that holds the insert. It keeps distances. */
  readonly frame: Affine;
  readonly scale: readonly [x: number, y: number, z: number];
  readonly grid: readonly [columns: number, rows: number];
  readonly spacing: readonly [x: number, y: number];
}

/** Reads an INSERT; undefined if it is malformed. */
export function readInsert(sections: Sections, entity: Entity): Insert | undefined {
  try {
    const insert = insertOf(sections, entity);
    const { frame, scale, grid, spacing } = insert;
    return [...frame, scale, grid, spacing].every((values) => values.every(Number.isFinite)) ? insert : undefined;
  } catch (error) {
    if (error instanceof LowerdegError) return undefined;
    throw error;
  }
}

function insertOf(sections: Sections, entity: Entity): Insert {
  const spacing = [entity.number(44), entity.number(45)] as const;
  const count = (code: number, step: number): number => (step === 0 ? 1 : Math.max(1, Math.floor(entity.number(code))));
  return {
    block: sections.blockName(entity),
    place: placeOf(entity.all[0]),
    frame: compose(objectFrame(entity), translation(entity.point(10)), rotation(entity.number(50))),
    // A scale of 0 is not allowed, and readers take it for 1.
    scale: [entity.number(41) || 1, entity.number(42) || 1, entity.number(43) || 1],
    grid: [count(70, spacing[0]), count(71, spacing[1])],
    spacing,
  };
}

/** The map from a block's coordinates to those around one copy of it. */
export function copyMap(sections: Sections, insert: Insert, column: number, row: number): Affine {
  const base = sections.blocks.get(insert.block)?.point(10) ?? IDENTITY[3];
  const cell = translation([column * insert.spacing[0], row * insert.spacing[1]]);
  return compose(insert.frame, cell, scaling(...insert.scale), translation(base.map((x) => -x)));
}

/** The most that a block's distances grow where it is drawn: those parallel to its xy plane, and any. */
export interface Stretch {
  plane: number;
  space: number;
  /** Whether some insert scales its x and its y differently, so that its arcs are drawn as ellipses. */
  isUneven?: boolean;
}

/** A block or a space. */
export interface Block {
  readonly box: Box;
  readonly stretch: Stretch;
  /** The most that the inserts of this block stretch each block that they name. */
  readonly uses: Map<string, Stretch & { tilted: number; readonly place: string }>;
  /** Where its inserts are; they are read again when they are needed, since a file may hold a million. */
  readonly inserts: Entity["position"][];
}

/** The blocks of a file, and how they insert each other. */
export class Blocks {
  readonly #blocks = new Map<string, Block>();

  /** The block with a name; an empty one if the file has none. */
  named(name: string): Block {
    const block = this.#blocks.get(name) ?? {
      box: new Box(),
      stretch: { plane: 0, space: 0 },
      uses: new Map(),
      inserts: [],
    };
    this.#blocks.set(name, block);
    return block;
  }

  /** Records that a block holds an insert. */
  addInsert(owner: Block, { block, scale, frame, place }: Insert, position: Entity["position"]): void {
    const use = owner.uses.get(block) ?? { plane: 0, tilted: 0, space: 0, place };
    const [x, y, z] = scale.map(Math.abs);
    const kind = frame[2][0] === 0 && frame[2][1] === 0 ? "plane" : "tilted";
    use[kind] = Math.max(use[kind], x, y);
    use.space = Math.max(use.space, x, y, z);
    use.isUneven ||= Math.abs(x - y) > 1e-9 * x;
    owner.uses.set(block, use);
    owner.inserts.push(position);
  }

  /** Every block, after all those that it inserts. Throws if a block contains itself. */
  #innerFirst(): Block[] {
    const depths = new Map<Block, number>();
    const open = new Set<Block>();
    const visit = (block: Block): number => {
      let depth = depths.get(block) ?? 0;
      if (depths.has(block)) return depth;
      open.add(block);
      for (const [name, { place }] of block.uses) {
        if (open.has(this.named(name))) failFile(place, `block ${show(name)} contains itself; remove that INSERT`);
        depth = open.size > DEEPEST_NESTING ? Infinity : Math.max(depth, 1 + visit(this.named(name)));
        if (depth > DEEPEST_NESTING) {
          const cause = `blocks lie more than ${DEEPEST_NESTING} deep, which is the limit; explode some of them`;
          failLimit(place, cause);
        }
      }
      open.delete(block);
      depths.set(block, depth);
      return depth;
    };
    for (const block of this.#blocks.values()) visit(block);
    return [...depths.keys()];
  }

  /** Works out each block's stretch, without visiting each copy. A block that nothing inserts is taken at its size. */
  findStretches(): void {
    for (const { stretch, uses } of this.#innerFirst().reverse()) {
      if (stretch.space === 0) Object.assign(stretch, { plane: 1, space: 1 });
      for (const [name, use] of uses) {
        const inner = this.named(name).stretch;
        inner.plane = Math.max(inner.plane, use.plane * stretch.plane, use.tilted * stretch.space);
        inner.isUneven ||= use.isUneven || stretch.isUneven;
        inner.space = Math.max(inner.space, use.space * stretch.space);
      }
    }
  }

  /** The diagonal of the box around model space; if that is empty, of the largest block or layout. */
  measure(sections: Sections, insertAt: (position: Entity["position"]) => Insert | undefined): number {
    let largest = 0;
    for (const { box, inserts } of this.#innerFirst()) {
      for (const position of inserts) {
        const insert = insertAt(position);
        if (!insert) continue;
        const { corners } = this.named(insert.block).box;
        for (const column of new Set([0, insert.grid[0] - 1])) {
          for (const row of new Set([0, insert.grid[1] - 1])) {
            const map = copyMap(sections, insert, column, row);
            box.add(corners.map((corner) => mapPoint(map, corner)));
          }
        }
      }
      largest = Math.max(largest, box.diagonal);
    }
    return this.named(MODEL_SPACE).box.diagonal || largest;
  }
}
