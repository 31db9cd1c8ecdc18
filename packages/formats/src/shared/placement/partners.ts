// Which end goes on to which.
import { closeLoops } from "./loops.js";
import { NONE, TipGrid, type Tips } from "./tips.js";

/** Among strands that are far shorter than the reach, a search is made again with these shares of it. */
const NARROWINGS = [1, 2 ** -5, 2 ** -10, 2 ** -15];
/** A path that is smaller than so many gaps is a speck: no bridge closes it, and it stands in the way of none. */
const SPECK = 2;

/** Keeps only the choices that are returned. */
const mutual = (choices: Int32Array): Int32Array =>
  choices.map((other, tip) => (other !== NONE && choices[other] === tip ? other : NONE));

/** For each tip, the tip within reach that its path goes on to, or `NONE`. */
export function partnersOf(tips: Tips, reach: number): Int32Array {
  // A strand that is shorter than the reach would make a branch of its own two ends.
  const reachAt = (tip: number): number => Math.min(reach, tips.sizes[tip >> 1] / 4);
  const meet = (a: number, b: number): boolean => tips.apart(a, b) <= Math.min(reachAt(a), reachAt(b));
  const choices = new Int32Array(tips.count).fill(NONE);
  const isOpen = (tip: number): boolean => reachAt(tip) > 0 && !meet(tip, tip ^ 1);
  // Tips that meet at a branch form a tree of their own.
  const parents = choices.map((_, tip) => tip);
  const rootOf = (tip: number): number => {
    let root = tip;
    while (parents[root] !== root) root = parents[root] = parents[parents[root]];
    return root;
  };
  const isBranch = new Uint8Array(tips.count);
  let undecided = parents.filter(isOpen);
  for (const share of NARROWINGS) {
    if (undecided.length === 0) break;
    const grid = new TipGrid(tips, share * reach, isOpen);
    undecided = undecided.filter((tip) => {
      const others = grid.near(tip)?.filter((other) => meet(tip, other));
      if (!others) return true;
      // Beyond a short strand lies the one that it leads to.
      const short = others.length === 2 ? others.filter((other) => tips.apart(other, other ^ 1) < reach) : [];
      if (others.length === 1 || short.length === 1) choices[tip] = short[0] ?? others[0];
      else {
        for (const other of others) {
          parents[rootOf(other)] = rootOf(tip);
          isBranch[tip] = isBranch[other] = 1;
        }
      }
      return false;
    });
  }
  // A loop is a path of its own, whatever touches it.
  for (let tip = 0; tip < tips.count; tip++) if (reachAt(tip) > 0 && !isOpen(tip)) choices[tip] = tip ^ 1;
  const partners = mutual(choices);
  if (isBranch.includes(1)) closeLoops(partners, (tip) => (isBranch[tip] ? rootOf(tip) : NONE), meet);
  return partners;
}

/** Makes partners of open ends that have only each other within a gap. It returns 1 for each tip that got one. */
export function bridgeGaps(tips: Tips, partners: Int32Array, gap: number): Uint8Array {
  const isBridged = new Uint8Array(tips.count);
  for (const withSpecks of [true, false]) {
    const far = new Int32Array(tips.count).fill(NONE);
    const isSpeck = new Uint8Array(tips.count);
    for (let tip = 0; tip < tips.count; tip++) {
      if (partners[tip] !== NONE) continue;
      let [end, size] = [tip ^ 1, tips.sizes[tip >> 1]];
      for (; partners[end] !== NONE; end = partners[end] ^ 1) size += tips.sizes[partners[end] >> 1];
      if (size > 0) far[tip] = end;
      isSpeck[tip] = +(size <= SPECK * gap);
    }
    const counts = (tip: number): boolean => far[tip] !== NONE && (withSpecks || !isSpeck[tip]);
    const grid = new TipGrid(tips, gap, counts);
    const choose = (tip: number): number => {
      // Of a speck, only the nearer end counts.
      const isBehind = (end: number, from: number): boolean =>
        isSpeck[end] === 1 && tips.apart(from, far[end]) < tips.apart(from, end);
      const others = grid.near(tip)?.filter((other) => !isBehind(other, tip) && !isBehind(tip, other));
      return others?.length === 1 ? others[0] : NONE;
    };
    for (const [tip, other] of mutual(far.map((_, each) => (counts(each) ? choose(each) : NONE))).entries()) {
      if (other === NONE) continue;
      partners[tip] = other;
      isBridged[tip] = +(tips.apart(tip, other) > 0);
    }
  }
  return isBridged;
}
