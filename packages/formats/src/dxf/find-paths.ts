// The entities that a request joins into paths.
import type { Request } from "../shared/geometry-file.js";
import { isDrawable, last, samePoint } from "../shared/placement/chain.js";
import { chainStrands, curvesAlong, PathTally, reachOf } from "../shared/placement/join.js";
import { endOf } from "../shared/placement/path.js";
import { Tally } from "../shared/tally.js";
import type { Contents } from "./contents.js";
import { lastRecordOf } from "./entity.js";
import { isLevel } from "./items.js";
import { isHatch } from "./outline.js";
import { APPLICATION, MODEL_SPACE } from "./sections.js";
import { hasWidth } from "./shapes.js";
import { keyword } from "./tags.js";
import { type Member, type Unit, unitOf } from "./units.js";

/** The paths that a request joins, and what it finds on the way. A `sample` looks at so many entities. */
export function findPaths({ sections, blocks, rereader }: Contents, request: Request, sample = Infinity) {
  const { referred } = sections;
  const notes = new Tally();
  const spaces = new Map<string, Member[]>();
  // A million entities would each hold a copy of the same few words.
  const words = new Map<string, string>();
  const shared = (word: string): string => words.get(word) ?? words.set(word, word).get(word) ?? word;
  for (const owned of sections.entities()) {
    if (owned.ordinal > sample) break;
    const { entity } = owned;
    const { strokes } = isHatch(entity) ? { strokes: [] } : rereader.outline(entity);
    if (strokes.length === 0 || !strokes.every(({ curve }) => isDrawable(curve))) continue;
    const [handle, id] = [entity.find(5), sections.nameOf(owned)];
    const isReferred = handle !== undefined && referred.has(keyword(sections.tags, handle));
    if (isReferred) notes.add("An entity that something else refers to is not joined");
    const isWide = hasWidth(entity);
    if (isWide) notes.add("A polyline with a width is not joined");
    const { layer, colour, lineType, trueColour } = sections.styleOf(entity);
    const style = `${layer.toUpperCase()} ${colour} ${trueColour} ${lineType} ${sections.whole(entity, 60) ?? 0} ${sections.whole(entity, 39) ?? 0}`;
    // A spline that jumps is no single strand.
    const staysAlone = isReferred || isWide || strokes.some(({ continues }, i) => i > 0 && !continues);
    const member = {
      id,
      type: shared(entity.type),
      curves: strokes.map(({ curve }) => curve),
      key: staysAlone ? `#${owned.ordinal}` : shared(style),

      position: entity.position,
      end: last(lastRecordOf(entity).all).end,
      hasData: entity.all.some((tag) => tag.code === 1001 && keyword(sections.tags, tag) !== APPLICATION),
    };
    if (!spaces.get(owned.block)?.push(member)) spaces.set(owned.block, [member]);
  }
  const paths = new PathTally();
  const units: Unit[] = [];
  for (const [block, members] of spaces) {
    const { stretch } = blocks.named(block);
    const scale = members.every(({ curves }) => curves.every(isLevel)) ? stretch.plane : stretch.space;
    for (const chain of chainStrands(members, reachOf(request, members, scale))) {
      paths.add(chain, members, block === MODEL_SPACE ? undefined : block);
      const [first, ...absorbed] = chain.links
        .map(({ index }) => index)
        .sort((a, b) => a - b)
        .map((index) => members[index]);
      const curves = curvesAlong(chain, members);
      const hasGap = chain.closed && !samePoint(endOf(curves[0], 0), endOf(last(curves), 1));
      // One arc cannot be closed, and what stays alone stays as it is.
      if (absorbed.length === 0 && (!hasGap || first.key.startsWith("#") || first.type === "ARC")) continue;
      units.push({
        ...unitOf({ curves, joined: { closed: chain.closed } }, first.id, "path", stretch, first.position),
        absorbed,
      });
    }
  }
  return { units, paths, notes };
}
