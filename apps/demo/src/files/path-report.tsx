import type { Point } from "@lowerdeg/core";
import { formatBound, formatCount, type PathCounts, type Summary } from "@lowerdeg/formats";

const MOST_LISTED = 8;

const short = (value: number, digits: number): number => Number(value.toPrecision(digits));

const placeOf = (point: Point): string => `(${point.map((x) => short(x, 7)).join(", ")})`;

/** What a join or a cut came to, and where its first open ends are. */
export function PathReport({ paths, summary: { cut, unit } }: { paths: PathCounts; summary: Summary }) {
  const { closed, open, openEnds, bridges = [] } = paths;
  const widest = bridges.reduce((most, { length }) => Math.max(most, length), 0);
  return (
    <div class="paths" data-open={openEnds.length > 0 || Boolean(cut?.texts)}>
      {cut && (
        <p>
          Size: {short(cut.width, 5)} × {short(cut.height, 5)} {unit?.name}
        </p>
      )}
      <p>
        Paths: {formatCount(closed)} closed, {formatCount(open)} open
      </p>
      {bridges.length > 0 && (
        <p>
          Bridges: {formatCount(bridges.length)}, up to {formatBound(widest, unit)} wide
        </p>
      )}
      {cut && cut.doubled + cut.dots > 0 && (
        <p>
          Removed: {formatCount(cut.doubled)} doubled, {formatCount(cut.dots)} of no length
        </p>
      )}
      {cut && cut.texts > 0 && (
        <p class="fault">Texts left out: {formatCount(cut.texts)}. To engrave text, turn it into outlines first.</p>
      )}
      <ul class="hint" aria-label="Open ends">
        {openEnds.slice(0, MOST_LISTED).map(({ point }, i) => (
          <li key={i}>An open end at {placeOf(point)}</li>
        ))}
        {openEnds.length > MOST_LISTED && <li>And {formatCount(openEnds.length - MOST_LISTED)} more.</li>}
      </ul>
    </div>
  );
}
