// Pairs each node with the foot of its perpendicular on the input.
import { allocate, Probe, Scratch } from "@lowerdeg/bernstein/kit";
import { subtractSpline } from "../../fit/span-kernels.js";
import type { Track } from "../../zone.js";
import type { Pairing } from "../draft.js";
import { pairTips, type Tip } from "./tips.js";

const placeScratch = new Scratch();
const headingScratch = new Scratch();

/** The squared cosine of a turn from one foot to the next, past a right angle, from which it is a tip. */
const TURNS_BACK = 0.9;

/**
 * A foot that is δ short leaves a curve of radius R by δ² / 2R, and R is mostly ten times the nodes' spacing or more.
 * So δ² may be this share of the spacing times the tolerance.
 */
const SHORTFALL = 0.2;

/** A probe on a track's pieces. */
export const probeOn = ({ source, firstPiece, lastPiece }: Track): Probe => new Probe(source, firstPiece, lastPiece);

/** Pairs each node with the nearest point of the input that keeps the order. The ends are paired with the ends. */
export const pairByFoot: Pairing = (zone, grid, points, guesses) => {
  const { nodes, basis, breaks } = grid;
  const { degree, width, from, to, tolerance } = zone;
  const probe = probeOn(zone.tracks[0]);
  const { point, velocity } = probe;
  const last = nodes.count - 1;
  const feet = allocate(nodes.count);
  const residuals = allocate(nodes.count * width);
  const tangents = allocate(nodes.count * width);
  const places = placeScratch.take(nodes.count * width);
  subtractSpline(points, degree, width, breaks.length - 1, nodes, basis, residuals, places);
  for (let i = 0; i < nodes.count * width; i++) places[i] = -places[i];
  const heading = headingScratch.zeros(width);
  const tips: Tip[] = [];
  const leeway = tolerance < Infinity ? SHORTFALL * Math.min(tolerance, 0.01) : 0;
  for (let i = 0, at = 0, low = from, drift = 0, before = 0, oldSpeed = 0; i <= last; i++, at += width) {
    const isInner = i > 0 && i < last;
    let foot = guesses[i];
    let shortfall = 1e-30;
    let after = 0;
    for (let k = at; i < last && k < at + width; k++) after += Math.abs(places[k + width] - places[k]);
    const spacing = Math.min(before, after);
    before = after;
    if (isInner) {
      shortfall += spacing * Math.min(leeway, 0.01 * spacing);
      foot = probe.dropFoot(places, at, foot + drift, low, to, Math.sqrt(shortfall));
    } else probe.moveTo(foot);
    let along = 0;
    let speed = 0;
    let square = 0;
    let onward = 0;
    for (let d = 0; d < width; d++) {
      const residual = point[d] - places[at + d];
      residuals[at + d] = residual;
      along += residual * velocity[d];
      speed += velocity[d] * velocity[d];
      square += residual * residual;
      onward += heading[d] * velocity[d];
    }
    if (onward < 0 && onward * onward > TURNS_BACK * speed * oldSpeed)
      tips.push({ node: i, heading: heading.slice(0, width) });
    for (let d = 0; d < width; d++) heading[d] = velocity[d];
    oldSpeed = speed;
    const rest = along / speed;
    // A node that found no foot is held by an end, a neighbour or a cusp, and cannot slide.
    if (isInner && along * rest < 0.01 * square + 2 * shortfall && foot - rest >= low && foot - rest <= to) {
      const scale = 1 / Math.sqrt(speed);
      for (let d = 0; d < width; d++) {
        tangents[at + d] = velocity[d] * scale;
        residuals[at + d] -= rest * velocity[d];
      }
      foot -= rest;
    }
    feet[i] = low = foot;
    drift = foot - guesses[i];
  }
  const pairs = { feet, residuals, tangents };
  if (tips.length > 0) pairTips(zone, probe, grid, points, tips, pairs);
  return pairs;
};
