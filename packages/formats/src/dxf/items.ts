import { type Curve, isRational } from "@lowerdeg/core";
import { curveDegree } from "@lowerdeg/core/kit";
import type { Item } from "../shared/geometry-file.js";
import type { Magnification } from "./blocks.js";
import type { Rereader } from "./rereader.js";
import type { Position } from "./tags.js";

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
