import { type Curve, isRational } from "@lowerdeg/core";
import { curveDegree } from "@lowerdeg/core/kit";
import type { Item } from "../shared/geometry-file.js";
import type { Magnification } from "./blocks.js";
import { type Entity, readRecord } from "./entity.js";
import { type Outline, outlineOf, splineOutline } from "./outline.js";
import type { Spline } from "./spline.js";
import type { Position, Tags } from "./tags.js";

const SMALL_BYTES = 20_000_000;

/** Reads entities again, so that a large file need not keep the numbers of all its splines. */
export class Rereader {
  readonly #tags: Tags;
  readonly #kept = new Map<number, Omit<Spline, "fields"> & { fields: undefined }>();
  #latest?: { position: Position; curves: readonly Curve[] };

  constructor(tags: Tags) {
    this.#tags = tags;
  }

  entity(position: Position): Entity {
    return readRecord(this.#tags, this.#tags.after(position));
  }

  /** Keeps what a SPLINE of a small file holds, since reading its numbers again would take a sixth of the time. */
  keep(position: Position, { type }: Entity, [spline]: Outline["splines"]): void {
    if (type === "SPLINE" && this.#tags.bytes.length <= SMALL_BYTES)
      this.#kept.set(position.end, { ...spline, fields: undefined });
  }

  /** The outline of an entity that was read again. */
  outline(entity: Entity): Outline {
    const kept = this.#kept.get(entity.all[0].start);
    return kept ? splineOutline({ ...kept, fields: entity }) : outlineOf(entity);
  }

  /** The curves of all splines of an entity. The latest answer is kept, since a hatch may have thousands. */
  curves(position: Position): readonly Curve[] {
    const kept = this.#kept.get(position.end);
    if (kept) return kept.curves;
    if (this.#latest?.position !== position) {
      this.#latest = { position, curves: outlineOf(this.entity(position)).splines.flatMap(({ curves }) => curves) };
    }
    return this.#latest.curves;
  }
}

/** An entity that holds splines. */
export interface Holder {
  readonly rereader: Rereader;
  readonly position: Position;
  readonly magnification: Magnification;
  /** The index of its first item; the others follow. */
  readonly firstItem: number;
}

/** Whether a curve lies in a plane z = constant. */
export const isLevel = ({ points }: Curve): boolean => points.every((point) => point[2] === points[0][2]);

/** A spline of a file, or the curve between two jumps of one. */
export class SplineItem implements Item {
  readonly id: string;
  readonly kind: string;
  readonly line: number | undefined;
  readonly holder: Holder;
  /** The degree of its geometry, or the one that the file states if that is higher. */
  readonly degree: number;
  readonly rational: boolean;
  readonly #index: number;
  readonly #level: boolean;

  /** `placed` is the curve in the coordinates of its block. */
  constructor(
    label: Pick<Item, "id" | "kind" | "line">,
    holder: Holder,
    index: number,
    placed: Curve,
    statedDegree = 0,
  ) {
    this.id = label.id;
    this.kind = label.kind;
    this.line = label.line;
    this.holder = holder;
    this.degree = Math.max(curveDegree(placed), statedDegree);
    this.rational = isRational(placed);
    this.#index = index;
    this.#level = isLevel(placed);
  }

  get geometry(): Curve {
    return this.holder.rereader.curves(this.holder.position)[this.#index];
  }

  get scale(): number {
    return this.#level ? this.holder.magnification.plane : this.holder.magnification.space;
  }
}
