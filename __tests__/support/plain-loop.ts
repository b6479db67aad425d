// The one place where tests reach past the entry points: no export runs the loop on its own.
import { compareRows } from '../../src/core/compare-rows';
import { planOf } from '../../src/core/plan';

/** The order as `compareRows` defines it, without any shortcut or generated code. */
export const byPlainLoop = (order) => (a, b) => compareRows(planOf(order), a, b);
