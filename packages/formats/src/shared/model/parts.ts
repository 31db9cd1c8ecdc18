import type { Point } from "@lowerdeg/core";
import { type Affine, mapPoint } from "../placement/affine.js";
import { Box } from "../placement/box.js";
import { isDrawable } from "../placement/chain.js";
import { stretch } from "../placement/space.js";
import type { Locus, Path } from "./locus.js";

/** A curve or surface where a model uses it. */
export interface Use {
  readonly id: string;
  readonly locus: Path;
  /** Whether it is a curve of the drawing. */
  readonly drawn?: boolean;
  /** Whether it is known to rest on no spline, so that a reduction need not ask for its locus. */
  readonly still?: boolean;
  /** All that it touches between its ends. Absent if that is not known: it may then touch anything. */
  readonly touches?: readonly Locus[];
}

/** Why curves are not in a picture of the model. */
export type Undrawn = "hidden" | "construction" | "unused" | "annotation";

/** A solid, a group, an assembly or an instance of one. Parts may be shared, but form no cycle. */
export interface Part {
  readonly uses: readonly Use[];
  readonly children: readonly Part[];
  /** Where its uses and children lie in its parent. */
  readonly placement?: Affine;
  readonly undrawn?: Undrawn;
  /** The kind of each thing in it that is not followed. */
  readonly omitted?: readonly string[];
}

/** A part that holds nothing. */
export const EMPTY: Part = { uses: [], children: [] };

/** Every part once, each after all of its children. */
function childrenFirst(root: Part): Part[] {
  const ordered = new Set<Part>();
  const visit = (part: Part) => {
    if (ordered.has(part)) return;
    part.children.forEach(visit);
    ordered.add(part);
  };
  visit(root);
  return [...ordered];
}

/** Some parts, and all that lies in them. */
export const withChildren = (parts: readonly Part[]): Part[] =>
  childrenFirst({ uses: [], children: parts }).slice(0, -1);

/** For each part, the most that any of its instances is magnified. */
export function partScales(root: Part): Map<Part, number> {
  const scales = new Map<Part, number>();
  for (const part of childrenFirst(root).reverse()) {
    const scale = (scales.get(part) ?? 1) * (part.placement ? stretch(part.placement) : 1);
    scales.set(part, scale);
    for (const child of part.children) scales.set(child, Math.max(scales.get(child) ?? 0, scale));
  }
  return scales;
}

/** The diagonal of the box around all curves and control nets, where they are placed. Annotations lie anywhere. */
export function modelSize(root: Part, withAnnotations = false): number {
  const boxes = new Map<Part, Box>();
  for (const part of childrenFirst(root)) {
    if (part.undrawn === "annotation" && !withAnnotations) continue;
    const { uses, children, placement } = part;
    const box = new Box();
    const add = (points: readonly Point[]) => isDrawable({ points }) && box.add(points);
    for (const { locus } of uses) add(locus.hull());
    for (const child of children) add(boxes.get(child)?.corners ?? []);
    boxes.set(part, placement ? new Box().add(box.corners.map((corner) => mapPoint(placement, corner))) : box);
  }
  return boxes.get(root)?.diagonal ?? 0;
}
