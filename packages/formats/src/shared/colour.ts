// AutoCAD's 255 indexed colours, and the way between them and true colours.
import type { DrawnCurve } from "./drawing.js";

/** The index of the usual ink, which is black on paper and white on a dark screen. */
export const INK = 7;

/** The true colour that some programs state beside that index, as it is on their screens. */
export const WHITE = 0xffffff;

const NAMED = [0xff0000, 0xffff00, 0x00ff00, 0x00ffff, 0x0000ff, 0xff00ff, 0x000000, 0x808080, 0xc0c0c0];
const GREYS = [0x33, 0x5b, 0x84, 0xad, 0xd6, 0xff];
const BRIGHTNESS = [255, 165, 127, 76, 38];

/** From 10 to 249, the tens are hues 15° apart, each in five brightnesses, full and pale by turns. */
function rgbOfIndex(index: number): number {
  if (index < 10) return NAMED[index - 1];
  if (index >= 250) return 0x010101 * GREYS[index - 250];
  const sixths = Math.floor(index / 10 - 1) / 4;
  const most = BRIGHTNESS[(index % 10) >> 1];
  const channel = (peak: number): number => {
    const away = Math.abs(((sixths - peak + 9) % 6) - 3);
    return Math.floor(most * (1 - Math.max(0, Math.min(1, away - 1)) / (1 + (index % 2))));
  };
  return (channel(0) << 16) | (channel(2) << 8) | channel(4);
}

const INDICES = Array.from({ length: 255 }, (_, i) => i + 1);
const PALETTE = [0, ...INDICES.map(rgbOfIndex)];

/** The colour of a curve as 0xRRGGBB; undefined for the usual ink. Indices that differ give colours that differ. */
export function rgbOf({ colour, rgb }: Pick<DrawnCurve, "colour" | "rgb">): number | undefined {
  if (colour === INK && rgb === WHITE) return undefined;
  if (rgb !== undefined || !colour || !PALETTE[colour]) return rgb;
  // Six indices repeat a named colour. One step of blue away, they stay colours of their own to a cutter.
  return PALETTE[colour] ^ Number(PALETTE.indexOf(PALETTE[colour]) < colour);
}

/** A colour as CSS writes it. */
export const hexOf = (rgb: number): string => `#${rgb.toString(16).padStart(6, "0")}`;

function nearestIndex(rgb: number, among: Iterable<number>): { index: number; square: number } {
  let best = { index: INK, square: Infinity };
  for (const index of among) {
    let square = 0;
    for (let shift = 0; shift < 24; shift += 8)
      square += (((rgb >> shift) & 255) - ((PALETTE[index] >> shift) & 255)) ** 2;
    if (square < best.square) best = { index, square };
  }
  return best;
}

/**
 * An index for each true colour: the nearest that no other has, and that is not `taken`. The best matches choose first.
 * Only when all 255 are given out do colours share one, and `shared` counts those.
 */
export function indexColours(
  colours: Iterable<number>,
  taken: ReadonlySet<number>,
): { indices: Map<number, number>; shared: number } {
  const free = new Set(INDICES.filter((index) => !taken.has(index)));
  const wishes = Array.from(colours, (rgb) => ({ rgb, ...nearestIndex(rgb, INDICES) }));
  const shared = Math.max(0, wishes.length - free.size);
  const indices = new Map<number, number>();
  for (const wish of wishes.sort((a, b) => a.square - b.square)) {
    const { index } = free.size > 0 ? nearestIndex(wish.rgb, free) : wish;
    free.delete(index);
    indices.set(wish.rgb, index);
  }
  return { indices, shared };
}
