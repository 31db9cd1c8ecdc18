import { failFont } from "../binary.js";
import { tableName } from "../container/sfnt.js";

/** A layout table, whose structures point at each other by 16-bit offsets. Reading past its end throws. */
export class LayoutTable {
  /** The table's own bytes until one is changed, and then a copy. */
  bytes: Uint8Array;
  private readonly original: Uint8Array;
  private readonly tag: string;
  private readsLeft: number;

  constructor(tag: string, bytes: Uint8Array) {
    this.tag = tag;
    this.bytes = this.original = bytes;
    // Structures may be shared, but not so often that reading them takes for ever.
    this.readsLeft = 64 * bytes.length;
  }

  uint16(at: number): number {
    const { bytes } = this;
    if (at + 2 > bytes.length || this.readsLeft-- < 0) failFont(`${tableName(this.tag)} has an offset out of range`);
    return 256 * bytes[at] + bytes[at + 1];
  }

  uint32(at: number): number {
    return 65_536 * this.uint16(at) + this.uint16(at + 2);
  }

  set(at: number, value: number): void {
    if (this.bytes === this.original) this.bytes = new Uint8Array(this.original);
    this.bytes.set([value >> 8, value & 255], at);
  }

  /** Where `count` offsets from `base` lead, which stand at `at` and every `stride` bytes after. None leads nowhere. */
  follow(base: number, at: number, count = 1, stride = 2): number[] {
    const targets: number[] = [];
    for (let i = 0; i < count; i++) {
      const offset = this.uint16(at + i * stride);
      if (offset > 0) targets.push(base + offset);
    }
    return targets;
  }

  /** The same for a list that starts with its count, at `at`. Each record has its offset as the last of `stride` bytes. */
  list(base: number, at = base, stride = 2): number[] {
    return this.follow(base, at + stride, this.uint16(at), stride);
  }
}
