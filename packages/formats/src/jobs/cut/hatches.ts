import type { Drawing } from "../../shared/drawing.js";
import type { Request } from "../../shared/geometry-file.js";
import { type DrawnStrand, reachOf, type StandingCurve } from "../../shared/placement/join.js";
import { single } from "./doubles.js";

/** What a hatch's boundary is counted as where it is left out. */
export const COVERED_HATCH = "hatch boundary on an outline";

/** A drawing without its hatches' boundaries where it has an outline too. A hatch loses its fill, and would only double that. */
export function withoutCoveredHatches(drawing: Drawing, request: Pick<Request, "tolerance" | "relative">): Drawing {
  const strands = drawing.curves.map((first): DrawnStrand => ({ curves: [first.curve], key: "", id: "", first }));
  const chains = strands.map((_, index) => ({ links: [{ index, isReversed: false }], closed: false }));
  const { rests, standsFor } = single(strands, chains, reachOf(request, strands), true);
  if (rests.size === 0) return drawing;
  const loops = new Set<number>();
  let loop = 0;
  const curves = drawing.curves.flatMap((drawn, i): StandingCurve | StandingCurve[] => {
    if (!drawn.continues) loop = i;
    if (rests.has(i)) loops.add(loop);
    const own = { ...drawn, standsFor: standsFor[i], continues: drawn.continues && !rests.has(i - 1) };
    return rests.get(i)?.flatMap((rest) => rest.map((curve, k) => ({ ...own, curve, continues: k > 0 }))) ?? own;
  });
  return { ...drawing, curves, omitted: { ...drawing.omitted, [COVERED_HATCH]: loops.size } };
}
