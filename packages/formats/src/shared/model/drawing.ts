import type { Drawing, DrawnCurve } from "../geometry-file.js";
import { type Affine, compose } from "../placement/affine.js";
import { isDrawable } from "../placement/chain.js";
import { Tally } from "../tally.js";
import { placeTrail } from "./derived.js";
import { checkCurveCount } from "./limits.js";
import { drawWhole, type Spline, type Trail } from "./locus.js";
import type { Part, Undrawn, Use } from "./parts.js";

/** A part, and all that lies in it just as it does. What is shared there counts once. */
interface Flat {
  readonly trails: readonly (Trail & { id: string })[];
  readonly omitted: readonly string[];
  /** The parts in it that have a placement of their own, or are not drawn. */
  readonly instances: readonly Part[];
  readonly count: number;
}

function flatten(top: Part, flats: Map<Part, Flat>): Flat {
  const known = flats.get(top);
  if (known) return known;
  const [parts, instances, uses] = [new Set([top]), new Set<Part>(), new Set<Use>()];
  for (const part of parts) {
    for (const child of part.children) (child.placement || child.undrawn ? instances : parts).add(child);
    for (const use of part.uses) if (use.drawn) uses.add(use);
  }
  const omitted = [...parts].flatMap((part) => part.omitted ?? []);
  let count = 1 + omitted.length;
  for (const { locus } of uses) count += locus.count;
  for (const instance of instances) count += flatten(instance, flats).count;
  checkCurveCount("the drawing", count);
  const trails = [...uses].flatMap(({ id, locus }) =>
    drawWhole(locus).map((trail) => ({ ...trail, id: trail.spline?.id ?? id })),
  );
  const flat = { trails, omitted, instances: [...instances], count };
  flats.set(top, flat);
  return flat;
}

/**
 * Every curve of every instance. `items` gives the index of each spline that can be replaced. With `undrawn`, the
 * model's other curves follow; those of annotations are no part of the model, and are only ever counted.
 */
export function drawModel(root: Part, items: ReadonlyMap<Spline, number>, undrawn = false): Omit<Drawing, "unit"> {
  const flats = new Map<Part, Flat>();
  const [shown, others]: DrawnCurve[][] = [[], []];
  const omitted = new Tally();
  const draw = (part: Part, outer?: Affine, outerReason?: Undrawn) => {
    const placement = outer && part.placement ? compose(outer, part.placement) : (outer ?? part.placement);
    const reason = outerReason === "annotation" ? outerReason : (part.undrawn ?? outerReason);
    const flat = flatten(part, flats);
    for (const kind of flat.omitted) omitted.add(kind);
    for (const local of flat.trails) {
      const { kind, curve, spline } = placement ? placeTrail(local, placement) : local;
      const item = spline && items.get(spline);
      if (reason === "annotation" || (reason && !undrawn)) omitted.add(`${reason} curve`);
      else if (!curve || !isDrawable(curve)) omitted.add(kind);
      else (reason ? others : shown).push({ curve, id: local.id, ...(item !== undefined && { item }) });
    }
    for (const instance of flat.instances) draw(instance, placement, reason);
  };
  draw(root);
  return { curves: shown.concat(others), omitted: Object.fromEntries(omitted) };
}
