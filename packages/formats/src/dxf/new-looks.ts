// The layers, colours, line types and line weights of a new file.
import { INK, indexColours, WHITE } from "../shared/colour.js";
import type { DrawnCurve, LineType } from "../shared/drawing.js";
import { type Tally, uniqueNames } from "../shared/tally.js";
import { CONTINUOUS } from "./look.js";
import type { Pair } from "./tags.js";

/** The most characters of a name, or of a text in XDATA. */
const LONGEST_TEXT = 255;

/** A user's text as one line of a DXF. */
export const oneLine = (text: string): string =>
  text
    .replace(/[\p{Cc}\u2028\u2029]/gu, " ")
    .slice(0, LONGEST_TEXT)
    .trim();

/** The only line weights that DXF has, in hundredths of a millimetre. */
const WEIGHTS = [0, 5, 9, 13, 15, 18, 20, 25, 30, 35, 40, 50, 53, 60, 70, 80, 90, 100, 106, 120, 140, 158, 200, 211];

/** A function that gives a table's records names that the release allows, and that differ in more than their case. */
function namer(isR12: boolean, reserved: readonly string[]): (given: string) => string {
  const unique = uniqueNames("-");
  for (const name of reserved) unique(name);
  return (given) => {
    const allowed = oneLine(given).replace(/[<>/\\":;?*|=`,]/g, "_") || "_";
    const name = isR12
      ? allowed
          .toUpperCase()
          .replace(/[^A-Z\d$_-]/g, "_")
          .slice(0, 27)
      : allowed;
    return name + unique(name.toUpperCase()).slice(name.toUpperCase().length);
  };
}

/** A layer, and how many of its curves have each colour: an index, or a true colour's complement. */
interface NewLayer {
  readonly name: string;
  readonly counts: Map<number, number>;
  colour: number;
}

const colourKey = ({ colour = INK, rgb }: DrawnCurve): number => (rgb === undefined ? colour : ~rgb);

/** The tables of a new file, and each curve's tags that refer to them. */
export class NewLooks {
  /** Whether a true colour is written. */
  readonly hasTrueColours: boolean;
  /** How many colours have no index of their own, in a release that has nothing else. */
  readonly sharedColours: number;
  readonly #isR12: boolean;
  readonly #notes: Tally;
  readonly #layers = new Map<string, NewLayer>([["0", { name: "0", counts: new Map(), colour: INK }]]);
  readonly #lineTypes = new Map<string, LineType>();
  readonly #indices: ReadonlyMap<number, number>;

  constructor(curves: readonly DrawnCurve[], isR12: boolean, notes: Tally) {
    this.#isR12 = isR12;
    this.#notes = notes;
    const [layerName, lineTypeName] = [namer(isR12, ["0"]), namer(isR12, [CONTINUOUS, "BYLAYER", "BYBLOCK"])];
    for (const drawn of curves) {
      const { layer, lineType } = drawn;
      // Layer names that differ only in case are one layer.
      const key = layer?.toUpperCase() || "0";
      const own = this.#layers.get(key) ?? { name: layerName(layer ?? ""), counts: new Map(), colour: INK };
      this.#layers.set(key, own);
      own.counts.set(colourKey(drawn), (own.counts.get(colourKey(drawn)) ?? 0) + 1);
      if (lineType && !this.#lineTypes.has(JSON.stringify(lineType)))
        this.#lineTypes.set(JSON.stringify(lineType), { ...lineType, name: lineTypeName(lineType.name) });
    }
    const keys = new Set([...this.#layers.values()].flatMap(({ counts }) => [...counts.keys()]));
    const trueColours = [...keys].filter((key) => key < 0).map((key) => ~key);
    const { indices, shared } = indexColours(trueColours, keys);
    const isInkFree = !keys.has(INK) && ![...indices.values()].includes(INK);
    if ((isInkFree || !isR12) && curves.some(({ colour, rgb }) => colour === INK && rgb === WHITE))
      indices.set(WHITE, INK);
    this.#indices = indices;
    this.hasTrueColours = !isR12 && trueColours.length > 0;
    this.sharedColours = isR12 ? shared : 0;
    for (const layer of this.#layers.values()) {
      const [commonest] = [...layer.counts].sort((a, b) => b[1] - a[1]);
      if (commonest) layer.colour = commonest[0];
    }
  }

  #colourPairs(key: number): Pair[] {
    const index: Pair = [62, key < 0 ? (this.#indices.get(~key) ?? INK) : key];
    return key < 0 && !this.#isR12 ? [index, [420, ~key]] : [index];
  }

  /** Each layer's name and colour, which is that of most of its curves. */
  get layers(): { name: string; colour: Pair[] }[] {
    return [...this.#layers.values()].map(({ name, colour }) => ({ name, colour: this.#colourPairs(colour) }));
  }

  get lineTypes(): LineType[] {
    return [...this.#lineTypes.values()];
  }

  /** A curve's tags, the layer first. It states its colour even where its layer has it, since some cutters read only one. */
  pairsOf(drawn: DrawnCurve): Pair[] {
    const { layer: given, lineType, lineWeight } = drawn;
    const key = given?.toUpperCase() || "0";
    const { name = "0", colour } = this.#layers.get(key) ?? {};
    if (name.toUpperCase() !== key) this.#notes.add("Characters that DXF forbids in a layer name are replaced");
    const pairs: Pair[] = [[8, name]];
    if (lineType) pairs.push([6, this.#lineTypes.get(JSON.stringify(lineType))?.name ?? CONTINUOUS]);
    if (colourKey(drawn) !== INK || colour !== INK) pairs.push(...this.#colourPairs(colourKey(drawn)));
    if (this.#isR12 && drawn.rgb !== undefined)
      this.#notes.add("R12 has no true colours, so each gets the nearest index that is free");
    if (lineWeight === undefined) return pairs;
    const miss = (weight: number): number => Math.abs(weight - 100 * lineWeight);
    const weight = WEIGHTS.reduce((best, other) => (miss(other) < miss(best) ? other : best));
    if (this.#isR12) this.#notes.add("R12 has no line weights, so they are left out");
    else if (miss(weight) > 0.5) this.#notes.add("A line weight that DXF lacks becomes the nearest that it has");
    return this.#isR12 ? pairs : [...pairs, [370, weight]];
  }
}
