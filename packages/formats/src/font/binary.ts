// Big-endian numbers, as all of OpenType stores them.
import { LowerdegError } from "@lowerdeg/core";

/** Throws the error for a font that is malformed. */
export function failFont(cause: string): never {
  throw new LowerdegError("INVALID_FILE", `${cause}; the font is damaged`);
}

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);

/** Reads numbers one after another, and refuses to pass the end. */
export class Reader {
  at: number;
  private readonly bytes: Uint8Array;
  private readonly name: string;

  /** @param name What is read, such as "the glyf table". */
  constructor(bytes: Uint8Array, name: string, at = 0) {
    this.bytes = bytes;
    this.name = name;
    this.at = at;
  }

  take(length: number): Uint8Array {
    if (this.at + length > this.bytes.length) failFont(`${this.name} is cut off`);
    this.at += length;
    return this.bytes.subarray(this.at - length, this.at);
  }

  uint8(): number {
    return this.bytes[this.at++] ?? failFont(`${this.name} is cut off`);
  }

  uint16(): number {
    return 256 * this.uint8() + this.uint8();
  }

  int16(): number {
    return (this.uint16() << 16) >> 16;
  }

  uint32(): number {
    return 65_536 * this.uint16() + this.uint16();
  }

  text(length: number): string {
    return String.fromCharCode(...this.take(length));
  }
}

/** Bytes that grow as they are written. Negative numbers are written in two's complement. */
export class Writer {
  length = 0;
  private buffer = new Uint8Array(1024);

  private reserve(count: number): void {
    if (this.length + count <= this.buffer.length) return;
    const larger = new Uint8Array(2 * (this.length + count));
    larger.set(this.buffer);
    this.buffer = larger;
  }

  uint8(value: number): this {
    if (this.length === this.buffer.length) this.reserve(1);
    this.buffer[this.length++] = value;
    return this;
  }

  uint16(value: number): this {
    this.reserve(2);
    this.buffer[this.length++] = value >> 8;
    this.buffer[this.length++] = value;
    return this;
  }

  uint32(value: number): this {
    return this.uint16(value >>> 16).uint16(value);
  }

  uint16s(...values: number[]): this {
    for (const value of values) this.uint16(value);
    return this;
  }

  uint32s(...values: number[]): this {
    for (const value of values) this.uint32(value);
    return this;
  }

  text(text: string): this {
    for (let i = 0; i < text.length; i++) this.uint8(text.charCodeAt(i));
    return this;
  }

  append(bytes: Uint8Array): this {
    this.reserve(bytes.length);
    this.buffer.set(bytes, this.length);
    this.length += bytes.length;
    return this;
  }

  /** Adds zeros up to a multiple of `size`. */
  pad(size: number): this {
    while (this.length % size !== 0) this.uint8(0);
    return this;
  }

  /** What has been written, until more is. */
  view(): Uint8Array {
    return this.buffer.subarray(0, this.length);
  }

  bytes(): Uint8Array<ArrayBuffer> {
    return this.buffer.slice(0, this.length);
  }
}
