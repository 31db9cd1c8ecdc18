// What the grid reducer takes and gives.
import type { Point } from "@lowerdeg/core";
import type { PathCommand } from "@lowerdeg/core/kit";

/** A direction that a result has to keep. */
export interface Heading {
  /** Of any length, pointing into the passage. */
  readonly direction: Point;
  /** By how many radians the result may differ from it. */
  readonly turn: number;
}

/** An end of a passage. */
export interface Anchor {
  /** The index of its junction. All ends at one junction get the same place, or its mirror image. */
  readonly junction: number;
  /** Whether it is the junction's image under the mirror of x (1), of y (2), or both. */
  readonly flips?: number;
  /** How far it may move, if that is less than the tolerance. */
  readonly move?: number;
  readonly heading?: Heading;
  /** Whether the path goes on there without a corner. */
  readonly isSmooth?: boolean;
}

/** Planar commands end to end, which are fitted as one. */
export interface Passage {
  readonly commands: readonly PathCommand[];
  /** For each command, the largest Fréchet distance allowed along it. */
  readonly tolerances: readonly number[];
  readonly ends: readonly [Anchor, Anchor];
  /** By how many radians the directions at inner nodes may change. Default: any, at a corner. */
  readonly turn?: number;
  /** Whether every node stays one. */
  readonly keepsNodes?: boolean;
  /** If it is one command that is its own mirror image, and has to stay so: the axis of the coordinate that flips. */
  readonly mirrored?: number;
}

/** Options of {@link reduceToGrid}. */
export interface GridOptions {
  /** The grid's step is 10 to the minus this. A number gets more decimals only where a tolerance needs them. */
  readonly decimals: number;
  /** The places where passages end. */
  readonly junctions: readonly Point[];
  /** For x and for y: the sum of a coordinate and its mirror image, if there is a mirror. */
  readonly mirrors?: readonly (number | undefined)[];
  /** The highest degree of the result's commands. Default: 3. */
  readonly degree?: number;
  /** Whether the result has no arcs. */
  readonly polynomial?: boolean;
  /** A turn of more degrees than this stays a node. Default: one of over 10 does, if it stands out from its neighbours. */
  readonly corner?: number;
  /** Default: true. False allows kinks where the input has none. */
  readonly smooth?: boolean;
}

/** A passage on the grid. */
export interface GridPath {
  readonly commands: readonly PathCommand[];
  /** On its Fréchet distance from the passage. */
  readonly errorBound: number;
}
