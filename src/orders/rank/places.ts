// Finds a value in the list of a `rank`.
import { compareValues } from '../../core/default-order';
import { unlessThrown } from '../../core/engine-errors';
import { show } from '../../core/errors';
import { firstPassing } from '../../core/binary-search';
import { compareNumbers } from '../../core/sign';

/** Dates and arrays are looked up by value. Objects without an order are looked up by identity. */
export class Places {
  readonly byIdentity = new Map<unknown, number>();
  /** Empty unless case is ignored. */
  private readonly byFoldedText = new Map<string, number>();
  /** The listed objects that have an order. */
  private readonly objects: unknown[];
  /** They are sorted, unless some cannot be compared with each other. */
  private readonly areSorted: boolean;

  constructor(list: unknown[], ignoreCase: boolean) {
    for (const value of list) {
      if (value == null) {
        throw new RangeError(
          "The list of rank cannot contain null or undefined; use nulls: 'first' or 'last' to place them",
        );
      }
      if (this.byIdentity.has(identityOf(value))) throw listedTwice(value, list);
      if (ignoreCase && typeof value === 'string') {
        if (this.byFoldedText.has(folded(value))) throw listedTwice(value, list);
        this.byFoldedText.set(folded(value), this.byIdentity.size);
      }
      this.byIdentity.set(identityOf(value), this.byIdentity.size);
    }
    this.objects = list.filter(isOrderedObject);
    this.areSorted = unlessThrown(() => this.objects.sort(compareValues)) !== undefined;
    for (const object of this.objects) {
      if (this.firstEqualTo(object) !== object) throw listedTwice(object, list);
    }
  }

  /** The value's place in the list, if it has one. */
  of(value: unknown): number | undefined {
    const place = this.byIdentity.get(identityOf(value));
    if (place !== undefined) return place;
    if (typeof value === 'string' && this.byFoldedText.size > 0)
      return this.byFoldedText.get(folded(value));
    if (this.objects.length === 0 || !isOrderedObject(value)) return undefined;
    return this.byIdentity.get(this.firstEqualTo(value));
  }

  private firstEqualTo(value: unknown): unknown {
    const { objects } = this;
    const search = (): number =>
      firstPassing(objects, 0, (each) => compareValues(each, value) >= 0);
    const at = this.areSorted ? unlessThrown(search) : undefined;
    const candidates = at === undefined ? objects : objects.slice(at, at + 1);
    return candidates.find((each) => ties(each, value));
  }
}

/** `1n` is `1`, as in the default order. */
function identityOf(value: unknown): unknown {
  const isExact = typeof value === 'bigint' && compareNumbers(value, Number(value)) === 0;
  return isExact ? Number(value) : value;
}

/**
 * Converting to upper case makes `ß` equal `SS`. Normalising unifies the two ways to write an
 * accent.
 */
function folded(text: string): string {
  return text.trim().toLowerCase().toUpperCase().normalize();
}

/** A `Set` only removes identical values. It keeps equal dates, and `'a'` beside `'A'`. */
function listedTwice(value: unknown, list: unknown[]): Error {
  const hasIdentical = new Set(list).size < list.length;
  const advice = hasIdentical ? '; to keep the first of each value, pass new Set(list)' : '';
  return new RangeError(`The list of rank contains ${show(value)} twice${advice}`);
}

function isOrderedObject(value: unknown): boolean {
  return typeof value === 'object' && ties(value, value);
}

function ties(a: unknown, b: unknown): boolean {
  return unlessThrown(() => compareValues(a, b)) === 0;
}
