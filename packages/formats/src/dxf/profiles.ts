// What is worked on beside splines: shapes, edges of hatches, and entities that are joined into paths.

import type { Curve } from "@lowerdeg/core";
import type { Item } from "../shared/geometry-file.js";
import { curveOf, type Path } from "../shared/path-task.js";
import type { Magnification } from "./blocks.js";
import { isLevel } from "./items.js";
import type { Position } from "./tags.js";

/** What goes with an entity, beside its curves. */
export interface Remark {
  readonly handle?: string;
  readonly losses: readonly string[];
}

/** The entities that a join takes out. */
export interface Absorbed {
  /** The first byte of each range of the file that they fill, and the byte after it. */
  readonly ranges: readonly number[];
  /** For those that a list has, or that lose more than their curves. */
  readonly remarks: readonly Remark[];
}

/** Where a profile comes from. */
export interface Origin {
  readonly id: string;
  readonly kind: string;
  /** The entity that takes the result. */
  readonly position: Position;
  readonly magnification: Magnification;
  /** Why the result must not be a SPLINE, if it must not. */
  readonly barsSplines?: string;
  /** Whether its start shows, as that of a pattern. */
  readonly isPatterned?: boolean;
  /** The entities that go. */
  readonly absorbed?: Absorbed;
  /** Whether it is made of nothing but LINE and ARC entities. */
  readonly isLoose?: boolean;
  /** In a hatch: the index of its first curve in the outline. */
  readonly inHatch?: number;
}

/** Curves of one or more entities that are replaced together. */
export class Profile implements Item {
  readonly origin: Origin;
  /** In the coordinates of its block, or in a hatch in those of the hatch. */
  readonly path: Path;
  readonly geometry: Curve;
  /** How far making one curve of the path moved it. */
  readonly moved: number;
  readonly scale: number;

  constructor(path: Path, origin: Origin, isFlat = path.curves.every(isLevel)) {
    const { curve, moved } = curveOf(path);
    this.origin = origin;
    this.path = path;
    this.geometry = curve;
    this.moved = moved;
    this.scale = origin.magnification[isFlat ? "plane" : "space"];
  }

  get id(): string {
    return this.origin.id;
  }

  get kind(): string {
    return this.origin.kind;
  }

  get line(): number | undefined {
    const { line } = this.origin.position;
    return line === undefined ? undefined : line + 2;
  }
}
