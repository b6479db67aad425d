import { orderOf } from './comparator';
import { defaultOrder } from './default-order';
import type { Comparator } from './types';

/**
 * The default order, the same on every machine: booleans, numbers and bigints (`NaN` least),
 * strings by code unit, arrays element by element, objects such as dates, then missing values.
 * A value that has no order, such as a plain object, is a `TypeError`.
 */
export const compare: Comparator<unknown> = /* @__PURE__ */ orderOf(defaultOrder);
