const BITS_PER_WORD = 32;

/**
 * A set of pairs of sample indices, such as the pairs where the first is smaller. Each sample has a
 * row of bits, one for every other sample, so a search tests 32 samples in one step.
 */
export class Relation {
  private readonly rows: Int32Array[];

  constructor(size: number) {
    const words = Math.ceil(size / BITS_PER_WORD);
    this.rows = Array.from({ length: size }, () => new Int32Array(words));
  }

  add(a: number, b: number): void {
    this.rows[a][wordOf(b)] |= bitOf(b);
  }

  has(a: number, b: number): boolean {
    return (this.rows[a][wordOf(b)] & bitOf(b)) !== 0;
  }

  /** Finds `a, b, c` such that this holds of `a, b` and `b, c`, while `broken` holds of `a, c`. */
  findChain(broken: Relation): number[] | undefined {
    const { rows } = this;
    for (let a = 0; a < rows.length; a++) {
      for (let b = 0; b < rows.length; b++) {
        if (!this.has(a, b) || !overlap(rows[b], broken.rows[a])) continue;
        return [a, b, rows.findIndex((_, c) => this.has(b, c) && broken.has(a, c))];
      }
    }
    return undefined;
  }
}

const wordOf = (sample: number): number => Math.floor(sample / BITS_PER_WORD);
const bitOf = (sample: number): number => 1 << (sample % BITS_PER_WORD);

/** Whether some sample is in both rows. */
function overlap(row: Int32Array, other: Int32Array): boolean {
  for (let word = 0; word < row.length; word++) if ((row[word] & other[word]) !== 0) return true;
  return false;
}
