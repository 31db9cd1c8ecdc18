import type { Curve } from "@lowerdeg/core";
import { inOneDimension, isCurve, sizeOfAll } from "../../shared/geometry.js";
import { groupBy } from "../../shared/group-by.js";
import { samePoint } from "../../shared/placement/chain.js";
import { JOIN_SHARE } from "../../shared/placement/join.js";
import { concatenate, endOf } from "../../shared/placement/path.js";
import { apart } from "../../shared/placement/space.js";
import { areShiftedLoops } from "./align.js";
import { endsOf, lieAlike, type Pass, pairByPlace, passesOf } from "./by-place.js";
import type { Comparand } from "./comparands.js";
import { commonCuts, goesOn, haveSameNodes } from "./paths.js";

/** The comparands of two files, in pairs. */
export interface Matching {
  readonly by: "id" | "order" | "place";
  readonly pairs: [Comparand, Comparand][];
  /** What has no partner, in the first file and in the second. */
  readonly alone: [Comparand[], Comparand[]];
}

/** Not every format marks a path, so curves with one name are also one path if they meet. */
function pathsOf(comparands: readonly Comparand[]): Comparand[][] {
  const paths: Comparand[][] = [];
  for (const [i, comparand] of comparands.entries()) {
    const { id, geometry, continues } = comparand;
    const meets = () => id !== "" && id === comparands[i - 1].id && goesOn(comparands[i - 1].geometry, geometry);
    if (i > 0 && (continues || meets())) paths[paths.length - 1].push(comparand);
    else paths.push([comparand]);
  }
  return paths;
}

// A path of several comparands holds only curves.
const curvesOf = (path: readonly Comparand[]) => path.map(({ geometry }) => geometry as Curve);
const joined = (path: readonly Comparand[]): Comparand => ({
  ...path[0],
  geometry: concatenate(inOneDimension(curvesOf(path))),
});

/** Pairs the lengths of two paths, which may be cut into curves in different places. */
function pairPaths(a: readonly Comparand[], b: readonly Comparand[]): [Comparand, Comparand][] {
  if (a.length === 1 && b.length === 1) return [[a[0], b[0]]];
  if ([a, b].some(([{ geometry }]) => !isCurve(geometry))) return [[a[0], b[0]]];
  const [own, others] = [curvesOf(a), curvesOf(b)];
  if (!samePoint(endOf(own[0], 0), endOf(others[0], 0))) {
    const wholes: [Comparand, Comparand] = [joined(a), joined(b)];
    if (areShiftedLoops(...(curvesOf(wholes) as [Curve, Curve]))) return [wholes];
  }
  const cuts = haveSameNodes(own, others) ? [] : commonCuts(own, others);
  // Where a path was moved as a whole, no node is shared, and each curve still has its own partner.
  const isMoved = a.length === b.length && cuts.length === 2 && !samePoint(endOf(own[0], 0), endOf(others[0], 0));
  if (cuts.length === 0 || isMoved) return a.map((comparand, i) => [comparand, b[i]]);
  return cuts.slice(1).map(([i, j], k) => [joined(a.slice(cuts[k][0], i)), joined(b.slice(cuts[k][1], j))]);
}

function pairInOrder(a: readonly Comparand[], b: readonly Comparand[], { pairs, alone }: Matching): void {
  const whole = [a, b].map(pathsOf);
  const isSingly = a.length === b.length && whole[0].length !== whole[1].length;
  const paths = isSingly ? [a, b].map((comparands) => comparands.map((comparand) => [comparand])) : whole;
  const shared = Math.min(paths[0].length, paths[1].length);
  for (let i = 0; i < shared; i++) for (const pair of pairPaths(paths[0][i], paths[1][i])) pairs.push(pair);
  for (const side of [0, 1]) for (const [first] of paths[side].slice(shared)) alone[side].push(first);
}

/** Names in files of two formats can agree by chance, so there one file's names must all be in the other. */
function sharesIds(a: Map<string, unknown>, b: Map<string, unknown>, sameFormat: boolean): boolean {
  const shared = [...a.keys()].filter((id) => id !== "" && b.has(id)).length;
  return shared > 0 && (sameFormat || [a, b].some((ids) => shared === ids.size - Number(ids.has(""))));
}

/** Pairs comparands by id if the files share ids, and otherwise by order. Comparands with one id are paired in order. */
export function matchComparands(
  a: readonly Comparand[],
  b: readonly Comparand[],
  sameFormat: boolean,
  by?: Matching["by"],
): Matching {
  const [first, second] = [a, b].map((comparands) => groupBy(comparands, ({ id }) => id));
  const matching: Matching = {
    by: by ?? (sharesIds(first, second, sameFormat) ? "id" : "order"),
    pairs: [],
    alone: [[], []],
  };
  if (matching.by === "order") pairInOrder(a, b, matching);
  else
    for (const id of new Set([...first.keys(), ...second.keys()]))
      pairInOrder(first.get(id) ?? [], second.get(id) ?? [], matching);
  return matching;
}

/** The passes of the first drawing and of the second that have no twin: none of their name with their ends and place. */
function changedPasses(sides: readonly Pass[][], slack: number): Pass[][] {
  const byId = sides.map((passes) => groupBy(passes, ({ comparands }) => comparands[0].id));

  const areTwins = (a: Pass, b: Pass): boolean =>
    endsOf(a).every((end, i) => apart(end, endsOf(b)[i]) <= Math.min(slack, sizeOfAll(a.curves) / 100)) &&
    lieAlike(a, b);
  const isKept = new Map(
    [...byId[0]].map(([id, own]) => {
      const others = byId[1].get(id);
      return [id, own.length === others?.length && own.every((pass, i) => areTwins(pass, others[i]))];
    }),
  );
  return sides.map((passes) => passes.filter(({ comparands }) => !isKept.get(comparands[0].id)));
}

/** Pairs the comparands of two drawings. Where they are not made of the same passes, whole paths are paired by place. */
export function matchDrawings(
  a: readonly Comparand[],
  b: readonly Comparand[],
  sameFormat: boolean,
  tolerance?: number,
): Matching {
  const plain = matchComparands(a, b, sameFormat);
  const sides = [passesOf(a), passesOf(b)];
  const isWhole = plain.alone.every((comparands) => comparands.length === 0);
  if (isWhole && sides[0].length === sides[1].length) return plain;
  const slack = JOIN_SHARE * (tolerance ?? 1e-5 * sizeOfAll(sides[0].flatMap(({ curves }) => curves)));
  const { pairs, used } = pairByPlace(plain.by === "id" ? changedPasses(sides, slack) : sides, tolerance);
  const [first, second] = [a, b].map((comparands) => comparands.filter((comparand) => !used.has(comparand)));
  const rest = matchComparands(first, second, sameFormat, plain.by);
  const lonely = ({ alone }: Matching): number => alone[0].length + alone[1].length;
  const isBetter = isWhole ? plain.by === "order" && first.length + second.length === 0 : lonely(rest) < lonely(plain);
  return isBetter ? { by: "place", pairs: [...rest.pairs, ...pairs], alone: rest.alone } : plain;
}
