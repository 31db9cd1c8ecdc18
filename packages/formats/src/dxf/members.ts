// The entities of a block as a join sees them.
import type { Curve } from "@lowerdeg/core";
import { isDrawable, last } from "../shared/placement/chain.js";
import type { Strand } from "../shared/placement/join.js";
import type { Tally } from "../shared/tally.js";
import type { Contents } from "./contents.js";
import { lastRecordOf } from "./entity.js";
import type { StatedLook } from "./look.js";
import { hasForeignData, lostInRewrite } from "./losses.js";
import { isHatch } from "./outline.js";
import type { Remark } from "./profiles.js";
import { handleOf } from "./references.js";
import { MODEL_SPACE, type Owned, PAPER_SPACE } from "./sections.js";
import { hasWidth } from "./shapes.js";

/** What many members have in common. There may be millions, so each keeps as little as it can. */
interface Cohort {
  readonly contents: Contents;
  readonly block: string;
  /** Four numbers for each entity of the block: its ends, if it is a line in the plane z = 0. */
  readonly lines: Float64Array;
  readonly type: string;
  readonly look: StatedLook;
  readonly key: string;
}

/** An entity, as much of it as a join has to remember. */
export class Member implements Strand {
  readonly cohort: Cohort;
  /** Its place among the entities of its block. */
  readonly index: number;
  /** The byte after it. */
  readonly end: number;
  readonly remark?: Remark;
  readonly #curves?: readonly Curve[];

  constructor(cohort: Cohort, index: number, end: number, curves: readonly Curve[], remark?: Remark) {
    const [from, to, third] = curves[0].points;
    this.cohort = cohort;
    this.index = index;
    this.end = end;
    this.remark = remark;
    if (curves.length === 1 && !third && from.length === 2 && !curves[0].knots)
      cohort.lines.set([from[0], from[1], to[0], to[1]], 4 * index);
    else this.#curves = curves;
  }

  get curves(): readonly Curve[] {
    const [{ lines }, at] = [this.cohort, 4 * this.index];
    return (
      this.#curves ?? [
        {
          degree: 1,
          points: [
            [lines[at], lines[at + 1]],
            [lines[at + 2], lines[at + 3]],
          ],
        },
      ]
    );
  }

  get key(): string {
    return this.cohort.key;
  }

  get type(): string {
    return this.cohort.type;
  }

  get start(): number {
    return this.cohort.contents.blocks.positionAt(this.cohort.block, this.index).end;
  }

  get id(): string {
    return this.cohort.contents.sections.nameOf(this.read());
  }

  read(): Owned {
    return this.cohort.contents.blocks.entityAt(this.cohort.block, this.index);
  }
}

/** The start of the key of an entity that is not joined. */
export const ALONE = "#";

/** The entities of a block that have curves, up to the `sample`th of the file. */
export function membersOf(contents: Contents, block: string, notes: Tally, sample: number): Member[] {
  const { sections, blocks, rereader } = contents;
  const { references, looks } = sections;
  const lines = new Float64Array(4 * Math.min(sample, blocks.countOf(block)));
  const isSpace = block === MODEL_SPACE || block.startsWith(PAPER_SPACE);
  const cohorts = new Map<StatedLook, Map<string, Cohort>>();
  const members: Member[] = [];
  let index = -1;
  for (const { entity, ordinal } of blocks.entitiesOf(block)) {
    if (ordinal > sample) break;
    index++;
    const outline = isHatch(entity) ? [] : rereader.outline(entity).curves;
    const curves = outline.map(({ curve }) => curve);
    if (curves.length === 0 || !curves.every(isDrawable)) continue;
    const [{ type }, handle, look] = [entity, handleOf(entity), looks.stated(entity)];
    const [isHeld, isWide] = [handle !== undefined && references.held.has(handle), hasWidth(entity)];
    if (isHeld) notes.add("An entity that something else refers to is not joined");
    if (isWide) notes.add("A polyline with a width is not joined");
    const alike = cohorts.get(look) ?? new Map<string, Cohort>();
    // What an entity in a block inherits depends on the insert, so there they have to state the same.
    const keyOf = (): string =>
      isSpace ? looks.resolve(look).key : JSON.stringify({ ...look, layer: look.layer.toUpperCase() });
    const cohort = alike.get(type) ?? { contents, block, lines, type, look, key: keyOf() };
    cohorts.set(look, alike.set(type, cohort));
    // A spline that jumps is no single strand.
    const staysAlone = isHeld || isWide || outline.some(({ continues }, i) => i > 0 && !continues);
    const losses = lostInRewrite(sections, entity);
    if (hasForeignData(entity)) losses.push("A joined path keeps the XDATA of its first entity only");
    const remark = losses.length > 0 || references.listNames(entity).length > 0 ? { handle, losses } : undefined;
    const { end } = last(lastRecordOf(entity).all);
    members.push(new Member(staysAlone ? { ...cohort, key: ALONE + index } : cohort, index, end, curves, remark));
  }
  return members;
}
