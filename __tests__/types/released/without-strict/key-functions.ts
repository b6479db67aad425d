// Key functions whose row has no type. These only have to compile without `strict`.
// These programs compiled against a release. Add to them, but never edit one to make it pass.
import { by, chain, text, time, toSorted, type Comparator, type CompareFn } from 'thenwise';
import { paginate, parseSort, toSql } from 'thenwise/query';
import { rows, type Row } from '../declarations';

export namespace program1 {
  export const p = paginate(new Set(rows), by((r) => r.at).reversed() as Comparator<Row>, {
    limit: 1,
  });
}

export namespace program2 {
  rows.sort(by((r) => r.id).thenBy('name'));
}

export namespace program3 {
  rows.sort(by((r) => r.id).reversed());
}

export namespace program4 {
  export const byAge = by((r) => r.owner.age);
  rows.sort(byAge);
}

export namespace program5 {
  export const o = by('name').thenBy((r) => r.id);
  rows.sort(o);
}

export namespace program6 {
  export const o = { age: by((r) => r.owner.age), name: by('name') };
  rows.sort(o.age);
}

export namespace program7 {
  export const s = toSql(
    by((r) => r.id, { name: 'id' }),
    { dialect: 'sqlite' },
  );
}

export namespace program8 {
  rows.sort(
    by('name')
      .thenBy((r) => r.id)
      .thenBy('at'),
  );
}

export namespace program9 {
  rows.sort(
    chain(
      by('name').thenBy('status'),
      by((r) => r.id),
    ),
  );
}

export namespace program10 {
  const n = by('name');
  rows.sort(
    chain(
      n,
      by((r) => r.id),
    ),
  );
}

export namespace program11 {
  const n = by('name');
  const t = by<Row>('id');
  export const o = chain(n, t);
  rows.sort(o);
  rows.sort(o.thenBy('at').thenBy((r) => r.id));
}

export namespace program12 {
  export const o = chain(
    by('name'),
    by((r: Row) => r.id),
  ).thenBy((r) => r.at);
  rows.sort(o);
}

export namespace program13 {
  rows.sort(
    chain(
      parseSort('', ['name', 'at']),
      by((r) => r.id),
    ),
  );
}

export namespace program14 {
  export const o: CompareFn<Row> = chain(by('name').thenBy('at'), by('id'));
  export const p: Comparator<Row> = chain(
    by('name').reversed(),
    by((r) => r.id),
  );
}

export namespace program15 {
  interface Sub extends Row {
    x: number;
  }
  declare const ss: Sub[];
  ss.sort(
    chain(
      by<Row>('id'),
      by('x'),
      by((r) => r.name),
    ),
  );
}

export namespace program16 {
  declare const c: any;
  export const o = chain(c).thenBy((r) => r.id);
  rows.sort(o);
}

export namespace program17 {
  export const s = toSorted(
    rows,
    chain(
      by((r) => r.id),
      by('name', text()),
      by((r) => r.at, time()),
    ),
  );
}

export namespace program18 {
  rows.sort(by((r) => r.id).thenWith((a, b) => a.id - b.id));
}

export namespace program19 {
  export const f = <T extends number[]>(xs: T[]) => xs.sort(by(([a, b]) => a * b));
}

export namespace program20 {
  export const f = <T extends () => number>(xs: T[]) => xs.sort(by((r) => r()));
}

export namespace program21 {
  export const o = by<Partial<Row>>((r) => r.tags.reduce<number>((sum) => sum + 1, 0));
}
