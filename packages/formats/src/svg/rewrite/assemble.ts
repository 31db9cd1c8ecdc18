// Puts a subpath together from the results of its tracts.
import type { PathCommand } from "@lowerdeg/core/kit";
import { tidy } from "../commands.js";
import { flipped, type Network } from "./network.js";
import type { Tract } from "./tracts.js";

/** A leader's commands as those of a twin. */
export function repeated(
  commands: readonly PathCommand[],
  { flips, isReversed }: NonNullable<Tract["twin"]>,
  { mirrors, magnitude }: Network,
): PathCommand[] {
  const isMirrored = flips === 1 || flips === 2;
  const own = commands.map(({ points, arc }) => {
    const images = flips
      ? points.map((point) => flipped(point, flips, mirrors).map((x) => tidy(x, magnitude)))
      : points;
    return {
      points: isReversed ? images.toReversed() : images,
      arc: arc && {
        ...arc,
        angle: isMirrored ? 0 - arc.angle : arc.angle,
        turnsForward: arc.turnsForward !== (isMirrored !== isReversed),
      },
    };
  });
  return isReversed ? own.reverse() : own;
}

/** Whether one line goes on where another ends, level or upright. */
function goesStraightOn(before: PathCommand, { points, arc }: PathCommand): boolean {
  if (before.arc || arc || before.points.length + points.length > 4) return false;
  const [p, q, r] = [before.points[0], points[0], points[1]];
  const d = p[0] === q[0] && q[0] === r[0] ? 1 : p[1] === q[1] && q[1] === r[1] ? 0 : -1;
  return d >= 0 && (q[d] - p[d]) * (r[d] - q[d]) >= 0;
}

/** Adds commands to others. If it `mayMerge`, a line that was cut at a junction becomes one again. */
export function append(commands: PathCommand[], more: readonly PathCommand[], mayMerge: boolean): void {
  for (const command of more) {
    const before = commands.at(-1);
    if (before && mayMerge && goesStraightOn(before, command))
      commands[commands.length - 1] = { points: [before.points[0], command.points[1]] };
    else commands.push(command);
  }
}
