const ENCODER = new TextEncoder();

/** Bytes that are added a few at a time. A string that grew so would take ten times its length. */
export class ByteList {
  length = 0;
  /** Whether all text that was added is ASCII. */
  isAscii = true;
  #bytes = new Uint8Array(4096);

  #reserve(count: number): Uint8Array {
    if (this.length + count <= this.#bytes.length) return this.#bytes;
    const larger = new Uint8Array(2 * (this.length + count));
    larger.set(this.view());
    this.#bytes = larger;
    return larger;
  }

  add(source: ArrayLike<number>, start = 0, end = source.length): void {
    const bytes = this.#reserve(end - start);
    for (let at = start; at < end; at++) bytes[this.length++] = source[at];
  }

  /** Adds a text as UTF-8. */
  addText(text: string): void {
    const bytes = this.#reserve(text.length);
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code > 127) {
        this.isAscii = false;
        this.add(ENCODER.encode(text.slice(i)));
        return;
      }
      bytes[this.length++] = code;
    }
  }

  view(start = 0, end = this.length): Uint8Array {
    return this.#bytes.subarray(start, end);
  }
}
