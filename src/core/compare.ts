import { orderOf } from './comparator';
import { defaultOrder } from './default-order';
import type { Comparator } from './types';

/**
 * The default order, which is the same on every machine. It sorts booleans first, then numbers and
 * bigints (`NaN` is the smallest), strings by UTF-16 code unit, arrays element by element, objects
 * such as dates, and finally `null` and `undefined`.
 *
 * @throws {TypeError} If a value has no order, such as a plain object.
 * @example
 * [10, null, 9, NaN].sort(compare); // => [NaN, 9, 10, null]
 */
export const compare: Comparator<unknown> = /* @__PURE__ */ orderOf(defaultOrder);
