import type { Skipped } from "../shared/geometry-file.js";
import { isDrawable } from "../shared/placement/chain.js";
import { Tally, uniqueNames } from "../shared/tally.js";
import { Blocks } from "./blocks.js";
import { readInsert } from "./inserts.js";
import { SplineItem } from "./items.js";
import { isHatch, type Outline, outlineOf } from "./outline.js";
import { Rereader } from "./rereader.js";
import { type Owned, Sections } from "./sections.js";
import type { Tags } from "./tags.js";

/** What one pass through a file finds. */
export class Contents {
  readonly sections: Sections;
  readonly rereader: Rereader;
  readonly blocks: Blocks;
  readonly items: SplineItem[] = [];
  readonly skipped: Skipped[] = [];
  readonly assumptions = new Tally();
  /** The round shapes by kind. */
  readonly shapes = new Tally();
  readonly types = new Set<string>();
  /** Whether some polyline has more vertices than a cubic has points. */
  hasLongPolyline = false;
  readonly #unique = uniqueNames("#");

  constructor(tags: Tags) {
    this.sections = new Sections(tags);
    this.rereader = new Rereader(tags);
    this.blocks = new Blocks(this.sections, this.rereader);
    for (const owned of this.sections.walk()) {
      const { entity } = owned;
      const block = this.blocks.named(owned.block);
      const insert = entity.type === "INSERT" && readInsert(this.sections, entity);
      if (insert) this.blocks.addInsert(block, insert);
      else if (insert === undefined) {
        const reason = "the INSERT has a position, scale or angle that is not a finite number";
        this.skipped.push({
          id: this.sections.nameOf(owned),
          kind: "INSERT",
          line: entity.all[0].line,
          code: "INVALID_GEOMETRY",
          reason,
        });
      }
      const outline = outlineOf(entity);
      let points = 0;
      for (const { curve } of outline.curves) {
        if (isDrawable(curve)) block.box.add(curve.points);
        points += curve.points.length;
      }
      this.blocks.addEntity(block, owned, points);
      this.#count(owned, outline);
      if (outline.splines.length > 0) this.#addSplines(owned, outline);
    }
    this.blocks.findMagnifications();
  }

  #count(owned: Owned, { curves, fault }: Outline): void {
    const { type, all } = owned.entity;
    this.types.add(type);
    if (fault) {
      const name = { id: this.sections.nameOf(owned), kind: type, line: all[0].line };
      this.skipped.push({ ...name, code: "INVALID_GEOMETRY", reason: fault.message });
    }
    const others = curves.filter(({ item }) => item === undefined);
    if (others.some(({ curve }) => curve.weights))
      this.shapes.add(
        type.endsWith("POLYLINE") ? `${type} with bulges` : isHatch(owned.entity) ? `${type} with arcs` : type,
      );
    this.hasLongPolyline ||=
      type.endsWith("POLYLINE") && others.reduce((sum, { curve }) => sum + curve.points.length, 0) > 8;
  }

  #addSplines(owned: Owned, { curves, splines }: Outline): void {
    const { entity } = owned;
    const { magnification } = this.blocks.named(owned.block);
    const holder = { rereader: this.rereader, position: entity.position, magnification, firstItem: this.items.length };
    this.rereader.keep(holder.position, entity, splines);
    const placed = curves.filter(({ item }) => item !== undefined);
    const name = this.sections.nameOf(owned);
    for (const [i, { loop, fields, curves: own, degree, fault, assumption }] of splines.entries()) {
      const label = () => ({
        id: this.#unique(loop ? `${name}:${i + 1}` : name),
        kind: loop ? `${entity.type} edge` : entity.type,
        line: fields.tags[0].line,
      });
      if (fault)
        this.skipped.push({
          ...label(),
          degree,
          code: fault.code === "LIMIT_EXCEEDED" ? fault.code : "INVALID_GEOMETRY",
          reason: fault.message,
        });
      if (assumption) this.assumptions.add(assumption);
      if (own.length > 1) this.assumptions.add("A spline that jumps is taken as several, one between each two jumps");
      for (const _ of own) {
        const index = this.items.length - holder.firstItem;
        this.items.push(new SplineItem(label(), holder, index, placed[index].curve, degree));
      }
    }
  }
}
