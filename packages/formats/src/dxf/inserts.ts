import { LowerdegError } from "@lowerdeg/core";
import { type Affine, compose, IDENTITY, rotation, scaling, translation } from "../shared/placement/affine.js";
import type { Entity } from "./entity.js";
import type { Sections } from "./sections.js";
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

export function insertOf(sections: Sections, entity: Entity): Insert {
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

/** The maps from a block's coordinates to those of the drawing, for each copy that an insert under `outer` makes. */
export function* copyMaps(sections: Sections, insert: Insert, outer: Affine): Generator<Affine> {
  const [columns, rows] = insert.grid;
  for (let cell = 0; cell < columns * rows; cell++)
    yield compose(outer, copyMap(sections, insert, cell % columns, Math.floor(cell / columns)));
}
