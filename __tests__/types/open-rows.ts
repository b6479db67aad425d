// Key functions on rows that accept any name: `any`, dictionaries and index signatures.
import { by, type Comparator } from 'thenwise';
import { typeOf } from './rows';

type Cells = Record<string, any>;
type Labelled = { name: string; [extra: string]: any };
type Loaded = { name: string; load(): void; [extra: string]: unknown };

typeOf(by<Cells>((row) => row.age)).is<Comparator<Cells>>();
typeOf(by<any>((row) => row.age)).is<Comparator<any>>();
typeOf(by<any[]>((row) => row[2], 'desc')).is<Comparator<any[]>>();
typeOf(by<Record<string, unknown>>((row) => row.age)).is<Comparator<Record<string, unknown>>>();
typeOf(by<Labelled>((row) => row.age)).is<Comparator<Labelled>>();
typeOf(by<Loaded>((row) => row.age)).is<Comparator<Loaded>>();
typeOf(by<[string, any]>(([, value]) => value.count)).is<Comparator<[string, any]>>();
by<Cells>((row) => row.age)
  .thenBy((row) => row.name)
  .thenBy('id');

// A result that is known to have no order is still refused.
declare const labelled: Labelled[];
declare const loaded: Loaded[];
// @ts-expect-error the method is not called
labelled.sort(by<Labelled>((row) => row.name.toLowerCase));
// @ts-expect-error the function returns nothing
loaded.sort(by<Loaded>((row) => row.load()));

// An array of untyped fields is a key.
declare const cells: Cells[];
cells.sort(by<Cells>((row) => [row.a, row.b]));
cells.sort(by((row: Cells) => [row.a, row.b]));
