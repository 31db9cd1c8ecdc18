const SLAB_LENGTH = 16_384;
let slab = new ArrayBuffer(0);
let used = SLAB_LENGTH;

/**
 * A zeroed array. Small ones are cut from a shared slab, which is many times faster than a buffer of their own.
 *
 * @group Memory
 */
export function allocate(length: number): Float64Array {
  if (length > SLAB_LENGTH / 4) return new Float64Array(length);
  if (used + length >= SLAB_LENGTH) {
    slab = new ArrayBuffer(8 * SLAB_LENGTH);
    used = 0;
  }
  used += length;
  return new Float64Array(slab, 8 * (used - length), length);
}

/** Working space that is reused from call to call. Its contents are whatever the last user left. */
export class Scratch {
  private array = new Float64Array(0);

  /** An array of at least `length` numbers. */
  take(length: number): Float64Array {
    // A large array is lent once and not kept, so that one huge curve does not pin its memory for good.
    if (length > 4 * SLAB_LENGTH) return new Float64Array(length);
    if (length > this.array.length) this.array = new Float64Array(2 * length);
    return this.array;
  }

  /** An array that starts with `length` zeros. */
  zeros(length: number): Float64Array {
    return this.take(length).fill(0, 0, length);
  }
}
