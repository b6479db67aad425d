// What differs between grids. An entry's grid is known by the property that names its column.
import { givesEmptyDirection } from './direction';
import { booleanOf } from './query-string';
import type { Entry } from './types';

export interface Grid {
  readonly nameProperty: string;
  /** Whether an entry that has no direction is a column that is not sorted. If not, it ascends. */
  isUnsortedWithoutDirection(entry: Entry): boolean;
  /** Whether an entry that has the property is another grid's after all. */
  isFromAnotherGrid?(entry: Entry): boolean;
  /** Rewrites a direction that only this grid uses. */
  withCommonDirection?(entry: Entry): Entry;
  /** The name may be an array of the parts of a path. */
  readonly allowsPath?: true;
  /** `type` is the kind of sort, such as `'absolute'`. In other grids it is the type of the data. */
  readonly typeIsKindOfSort?: true;
}

const AG_GRID: Grid = {
  nameProperty: 'colId',
  isUnsortedWithoutDirection: () => true,
  typeIsKindOfSort: true,
};

const MUI_AND_ANT_DESIGN: Grid = {
  nameProperty: 'field',
  isUnsortedWithoutDirection: () => true,
  allowsPath: true,
};

const TANSTACK_TABLE: Grid = {
  nameProperty: 'id',
  isUnsortedWithoutDirection: () => false,
};

const VUETIFY: Grid = {
  nameProperty: 'key',
  isUnsortedWithoutDirection: givesEmptyDirection,
  // `order` can also be `true` for ascending, or `false` for not sorted.
  withCommonDirection(entry) {
    const isSorted = booleanOf(entry.order);
    return isSorted === undefined ? entry : { ...entry, order: isSorted ? 'asc' : null };
  },
};

const ELEMENT_PLUS: Grid = {
  nameProperty: 'prop',
  isUnsortedWithoutDirection: givesEmptyDirection,
};

const REACT_ARIA: Grid = {
  nameProperty: 'column',
  isUnsortedWithoutDirection: () => true,
  // Ant Design's `column` is the column's definition, and not its name.
  isFromAnotherGrid: ({ column, columnKey }) => typeof column === 'object' && columnKey != null,
};

const ANT_DESIGN_WITHOUT_FIELD: Grid = {
  nameProperty: 'columnKey',
  isUnsortedWithoutDirection: () => true,
};

/** If an entry has the name properties of several grids, the first of these counts. */
const GRIDS = [
  AG_GRID,
  MUI_AND_ANT_DESIGN,
  TANSTACK_TABLE,
  VUETIFY,
  ELEMENT_PLUS,
  REACT_ARIA,
  ANT_DESIGN_WITHOUT_FIELD,
];

export function gridOf(entry: Entry): Grid | undefined {
  return GRIDS.find((grid) => entry[grid.nameProperty] != null && !grid.isFromAnotherGrid?.(entry));
}
