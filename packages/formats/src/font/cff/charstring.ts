// Runs a glyph's program. What FreeType and HarfBuzz would draw differently, or not at all, is an error here.
// See Adobe's Technical Note 5177.
import { failFont } from "../binary.js";
import { ARITHMETIC } from "./arithmetic.js";
import { DRAWERS } from "./draw.js";
import { ESCAPED, type Index } from "./structures.js";
import { Stylus } from "./stylus.js";
import type { Cff } from "./table.js";

/** The specification's limit on nested calls, that of CFF2 on operands, and ours on the bytes that a glyph runs. */
const MOST = { depth: 10, operands: 513, work: 2 ** 19 };
/** Numbers have 16 binary places, and less than this magnitude. */
const [ONE, RANGE] = [65_536, 32_768];
const [VMOVE, CALL, RETURN, ESCAPE, END, VARIATION, BLEND, MOVE, HMOVE, SHORT, CALL_GLOBAL, FIXED] = [
  4, 10, 11, 12, 14, 15, 16, 21, 22, 28, 29, 255,
];
/** The hints: stems, those that a mask follows, and the old `dotsection`. */
const [STEMS, MASKS, DOT_SECTION] = [[1, 3, 18, 23], [19, 20], ESCAPED];

/** The program of one glyph. It runs when it is made. */
export class Charstring {
  readonly stylus = new Stylus();
  /** How many bytes it ran. */
  work = 0;
  /** For an accented glyph: where the accent is moved to, and the codes of base and accent in the standard encoding. */
  seac: readonly number[] | undefined = undefined;
  private readonly cff: Cff;
  private readonly name: () => string;
  private readonly subroutines: Index | undefined;
  private readonly stack: number[] = [];
  private readonly store: number[] = [];
  private count = 0;
  private stems = 0;
  private variationIndex: number;
  private hasEnded = false;

  constructor(cff: Cff, glyph: number, name: () => string) {
    const subfont = cff.subfonts[cff.select[glyph]];
    this.cff = cff;
    this.name = name;
    this.subroutines = subfont.subroutines;
    this.variationIndex = subfont.variationIndex;
    this.run(cff.charstrings, glyph, 0);
    this.stylus.move(0, 0);
  }

  private fail(cause: string): never {
    return failFont(`${this.name()} ${cause}`);
  }

  private pop(): number {
    return this.count > 0 ? this.stack[--this.count] : this.fail("has a wrong number of operands");
  }

  private call(list: Index | undefined, depth: number): void {
    const count = list?.count ?? 0;
    const index = this.pop() + (count < 1240 ? 107 : count < 33_900 ? 1131 : 32_768);
    if (depth === MOST.depth) this.fail(`calls subroutines without end, or more than ${MOST.depth} deep`);
    if (!list || index >>> 0 !== index || index >= count) this.fail(`calls subroutine ${index}, which is out of range`);
    this.run(list, index, depth + 1);
  }

  private compute(code: number): void {
    const [takes, apply] =
      ARITHMETIC[code - ESCAPED] ??
      this.fail(`has the operator ${code < ESCAPED ? code : `12 ${code - ESCAPED}`}, which draws no fixed outline`);
    if (this.count < takes) this.fail("has a wrong number of operands");
    const { stack } = this;
    stack.length = this.count;
    // Rolling takes as long as the stack is.
    this.work += this.count >> 2;
    for (const result of apply(stack.splice(-takes), stack, this.store)) {
      if (!(Math.abs(result) <= RANGE)) this.fail("has a coordinate or an operand that is out of range");
      stack.push(Math.round(result * ONE) / ONE);
    }
    this.count = stack.length;
  }

  /** Takes the variations off some operands, which leaves those of the default instance. */
  private blend(): void {
    const regions = this.cff.regions(this.variationIndex) ?? this.fail("blends by a set of regions that is missing");
    const values = this.pop();
    if (values >>> 0 !== values || values * (regions + 1) > this.count) this.fail("has a wrong number of operands");
    this.count -= values * regions;
  }

  /**
   * Follows an operator that neither calls nor returns, and gives the length of the mask after it. The glyph's width, and
   * any operand to spare, lie below those of a move or the end, and are dropped with them.
   */
  private operate(code: number): number {
    const { stylus, stack, count } = this;
    const draw = DRAWERS.get(code);
    let mask = 0;
    if (draw) {
      if (!draw(stylus, stack, count)) this.fail("has a wrong number of operands");
    } else if (code === MOVE || code === HMOVE || code === VMOVE) {
      const dy = code === HMOVE ? 0 : this.pop();
      stylus.move(code === VMOVE ? 0 : this.pop(), dy);
    } else if (MASKS.includes(code) || STEMS.includes(code)) {
      this.stems += count >> 1;
      if (MASKS.includes(code)) mask = (this.stems + 7) >> 3;
    } else if (code === END) {
      if (count >= 4 && !this.cff.isVersion2) this.seac = stack.slice(count - 4, count);
      this.hasEnded = true;
    } else if (code === VARIATION && this.cff.isVersion2) this.variationIndex = this.pop();
    else if (code !== DOT_SECTION) {
      if (code === BLEND && this.cff.isVersion2) this.blend();
      else this.compute(code);
      return 0;
    }
    this.count = 0;
    return mask;
  }

  private run(list: Index, entry: number, depth: number): void {
    const { stack, cff } = this;
    const { bytes } = cff;
    const end = list.start(entry + 1);
    let at = list.start(entry);
    if (!(at <= end && end <= list.end)) this.fail("has a charstring or subroutine whose offset is out of range");
    this.work += end - at + 1;
    if (this.work > MOST.work) this.fail("calls subroutines without end, or far too often");
    while (at < end) {
      const code = bytes[at++];
      if (code >= 32 || code === SHORT) {
        if (this.count >= MOST.operands) this.fail("has too many operands");
        let value = code - 139;
        if (code === SHORT || code === FIXED) {
          value = ((bytes[at++] << 24) >> 16) + bytes[at++];
          if (code === FIXED) value += (256 * bytes[at++] + bytes[at++]) / ONE;
        } else if (code > 250) value = 256 * (251 - code) - bytes[at++] - 108;
        else if (code > 246) value = 256 * (code - 247) + bytes[at++] + 108;
        stack[this.count++] = value;
        continue;
      }
      if (code === RETURN) return;
      if (code === CALL || code === CALL_GLOBAL)
        this.call(code === CALL ? this.subroutines : cff.globalSubroutines, depth);
      else {
        const mask = this.operate(code === ESCAPE ? ESCAPED + bytes[at++] : code);
        at += mask;
      }
      if (this.hasEnded) return;
    }
    if (at > end) this.fail("has a charstring or subroutine that is cut off");
  }
}
