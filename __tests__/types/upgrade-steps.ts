// The upgrade steps of docs/compatibility.md that apply under `strict`: what you have, and what to write.
import { by, type RankOptions } from 'thenwise';
import { type Page, type PageOptions, type PageWithCursors, paginate } from 'thenwise/query';

// A key function's inferred row does not include `null`.
type Folder = { id: number; parent: Folder | null };
declare const folders: (Folder | null)[];
// @ts-expect-error with strict: `row.parent` may be null
folders.sort(by('id').thenBy((row) => (row = row.parent)?.id));
folders.sort(by('id').thenBy((row: Folder | null) => (row = row!.parent)?.id));

// `unlisted` can also be 'tie-first' or 'tie-last'.
type Labels = Record<NonNullable<RankOptions['unlisted']>, string>;
// @ts-expect-error two values are not listed
const before: Labels = { first: 'Top', last: 'End', missing: 'Blank', throw: 'Error' };
export const after: Labels = { ...before, 'tie-first': 'Top, tied', 'tie-last': 'End, tied' };

type Row = { id: number };
declare const rows: Row[];
declare const args: any;
declare const options: PageOptions;
const order = by<Row>('id');

// Options that are spread from `any` hide `cursors: true`.
// @ts-expect-error with strict: `cursors` is optional
export const before1: PageWithCursors<Row> = paginate(rows, order, { ...args, cursors: true });
export const after1: PageWithCursors<Row> = paginate(rows, order, {
  ...(args as PageOptions),
  cursors: true,
});

// The page for a `PageOptions` variable has an optional `cursors`.
type Reply = Page<Row> & { cursors?: { next?: string } };
// @ts-expect-error the two kinds of `cursors` conflict
export const before2: Reply = paginate(rows, order, options);
export const after2: Reply = paginate(rows, order, options) as Page<Row>;

// The function does not fit a type that returns `PageWithCursors`.
type List = (
  all: Row[],
  by: typeof order,
  options: PageOptions & { cursors: true },
) => PageWithCursors<Row>;
// @ts-expect-error with strict: it might return a plain page
export const before3: List = paginate;
export const after3: List = (...all) => paginate(...all);
