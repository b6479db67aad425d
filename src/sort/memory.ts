// In a browser, allocating an `ArrayBuffer` takes as long as sorting dozens of rows. So small arrays
// are cut from a larger block, as Node does for its buffers. No part of a block is used twice.

const BLOCK_BYTES = 64 * 1024;

let block: ArrayBuffer | undefined;
let used = 0;

interface ArrayType<Result> {
  readonly BYTES_PER_ELEMENT: number;
  new (buffer: ArrayBuffer, offset: number, length: number): Result;
}

/** A typed array of zeros. */
export function allocate<Result>(Type: ArrayType<Result>, length: number): Result {
  // Rounding up to eight bytes keeps the next array aligned.
  const bytes = Math.ceil((length * Type.BYTES_PER_ELEMENT) / 8) * 8;
  if (bytes > BLOCK_BYTES / 8) return new Type(new ArrayBuffer(bytes), 0, length);
  if (!block || used + bytes > BLOCK_BYTES) {
    block = new ArrayBuffer(BLOCK_BYTES);
    used = 0;
  }
  used += bytes;
  return new Type(block, used - bytes, length);
}
