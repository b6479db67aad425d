// Mocks and wrappers of the functions.
// These programs compiled against a release. Add to them, but never edit one to make it pass.
import {
  by,
  chain,
  compare,
  natural,
  type By,
  type Comparator,
  type CompareFn,
  type How,
  type Path,
} from 'thenwise';
import { paginate } from 'thenwise/query';
import { rows, type Row } from './declarations';

export namespace program1 {
  export const r: Row[] = paginate.call(undefined, rows, compare, { limit: 2 }).items as Row[];
}

export namespace program2 {
  const p = paginate.bind(undefined);
  export const r: Row[] = p(rows, compare, { limit: 2 }).items;
}

export namespace program3 {
  export const o = by.apply(undefined, ['id', 'desc']);
}

export namespace program4 {
  export const o = by.bind(undefined, 'id');
}

export namespace program5 {
  const c = by<Row>('id');
  export const o = c.thenBy.call(c as Comparator<any>, 'name', 'desc');
}

export namespace program6 {
  export const f: (key: 'id' | 'name') => CompareFn<Row> = by;
}

export namespace program7 {
  export const f: (key: (r: Row) => number) => Comparator<Row> = by;
}

export namespace program8 {
  export const f: (key: (r: Row) => string, o: CompareFn<string>) => Comparator<Row> = by;
}

export namespace program9 {
  export const f: (key: keyof Row) => Comparator<Row> = by<Row>;
}

export namespace program10 {
  export const f: (key: Path<Row>, how?: How) => Comparator<Row> = by<Row>;
}

export namespace program11 {
  export const os = (['id', 'name'] as const).map((k) => by<Row>(k));
}

export namespace program12 {
  export const os = (['id', 'name'] as const).map((k) => by(k));
  rows.sort(chain(...os));
}

export namespace program13 {
  export const p = Promise.resolve('id' as const).then(by);
}

export namespace program14 {
  export const p = Promise.resolve('id' as const).then(by<Row>);
}

export namespace program15 {
  declare function pipe<A, B>(a: A, f: (a: A) => B): B;
  rows.sort(pipe((r: Row) => r.id, by<Row>));
}

export namespace program16 {
  declare function memo<A extends unknown[], R>(f: (...a: A) => R): (...a: A) => R;
  const b = memo(by<Row>);
  rows.sort(b('id', 'desc'));
}

export namespace program17 {
  declare function memo<A extends unknown[], R>(f: (...a: A) => R): (...a: A) => R;
  const b = memo(natural);
  by<Row>('name', b('en'));
}

export namespace program18 {
  export const mock: Comparator<Row> = Object.assign(() => 0 as const, {
    thenBy: (() => mock) as any,
    thenWith: (() => mock) as any,
    reversed: () => mock,
    nullsFirst: () => mock,
    nullsLast: () => mock,
  });
}

export namespace program19 {
  export const mock: By = (...a: unknown[]): any => (by as any)(...a);
}

export namespace program20 {
  const base = by<Row>('id');
  export const mock: Comparator<Row> = Object.assign((a: any, b: any) => base(a, b), base);
}

export namespace program21 {
  export const p = new Proxy(by<Row>('id'), {});
  p.thenBy('name');
}
