import type { Curve } from "@lowerdeg/core";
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
  #hatch?: { end: number; curves: Outline["curves"] };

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

  /** The curves of a hatch. The latest answer is kept, since each of its edges asks. */
  hatchCurves(position: Position): Outline["curves"] {
    if (this.#hatch?.end !== position.end)
      this.#hatch = { end: position.end, curves: outlineOf(this.entity(position)).curves };
    return this.#hatch.curves;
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
