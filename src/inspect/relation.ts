/** A set of pairs of the numbers below `size`, one bit a pair, so that rows combine 32 at a time. */
export class Relation {
  private readonly width: number;
  private readonly bits: Int32Array;

  constructor(private readonly size: number) {
    this.width = Math.ceil(size / 32);
    this.bits = new Int32Array(size * this.width);
  }

  add(a: number, b: number): void {
    this.bits[a * this.width + (b >> 5)] |= 1 << (b & 31);
  }

  /** Finds `a, b, c` such that this holds of `a, b` and `b, c`, while `broken` holds of `a, c`. */
  findChain(broken: Relation): number[] | undefined {
    const { size, width, bits } = this;
    for (let a = 0; a < size; a++) {
      for (let b = 0; b < size; b++) {
        if (!(bits[a * width + (b >> 5)] & (1 << (b & 31)))) continue;
        for (let word = 0; word < width; word++) {
          const both = bits[b * width + word] & broken.bits[a * width + word];
          if (both) return [a, b, word * 32 + 31 - Math.clz32(both & -both)];
        }
      }
    }
    return undefined;
  }
}
