// Key functions.
// These programs compiled against a release. Add to them, but never edit one to make it pass.
import { by, chain, min, text, toSorted, top, type Comparator, type Path } from 'thenwise';
import { rows, type Row } from './declarations';

export namespace program1 {
  rows.sort(by<Row>((r) => r.owner as unknown));
}

export namespace program2 {
  rows.sort(by<Row>((r) => [r.id, r.name]));
}

export namespace program3 {
  rows.sort(by<Row>(({ id }) => id));
}

export namespace program4 {
  rows.sort(
    by<Row>(function (r) {
      return r.id;
    }),
  );
}

export namespace program5 {
  rows.sort(by(() => Math.random()));
}

export namespace program6 {
  rows.sort(by((r) => r.id));
}

export namespace program7 {
  rows.sort(by((r) => r.name, text()));
}

export namespace program8 {
  rows.sort(
    by(
      (r) => r.name,
      (a, b) => a.localeCompare(b),
    ),
  );
}

export namespace program9 {
  rows.sort(by('id').thenBy(({ name }) => name, 'desc'));
}

export namespace program10 {
  rows.sort(by<Row>((...a) => a[0].id));
}

export namespace program11 {
  declare const get: (r: Row) => number;
  rows.sort(by<Row>((...a) => get(...a)));
}

export namespace program12 {
  declare const get: (r: Row) => number;
  rows.sort(by<Row>('name').thenBy((...a) => get(...a)));
}

export namespace program13 {
  ['1'].sort(by<string>(Number));
}

export namespace program14 {
  ['1'].sort(by(parseFloat));
}

export namespace program15 {
  ['1'].sort(by<string>(parseInt));
}

export namespace program16 {
  ['1'].sort(by<string>(parseInt, 'desc'));
}

export namespace program17 {
  ['1'].sort(by('length').thenBy(parseInt));
}

export namespace program18 {
  ['1'].sort(by(Date.parse));
}

export namespace program19 {
  [1].sort(by(String));
}

export namespace program20 {
  [1].sort(by(Boolean));
}

export namespace program21 {
  rows.sort(by(JSON.stringify));
}

export namespace program22 {
  rows.sort(by<Row>(JSON.stringify));
}

export namespace program23 {
  rows.sort(by<Row>(JSON.stringify, text()));
}

export namespace program24 {
  ['a'].sort(by(encodeURIComponent));
}

export namespace program25 {
  declare function round(n: number, precision?: number): number;
  [1].sort(by(round));
}

export namespace program26 {
  declare function fullName(r: Row, short?: boolean): string;
  rows.sort(by(fullName));
}

export namespace program27 {
  declare function fullName(r: Row, short?: boolean): string;
  rows.sort(by<Row>(fullName, 'desc').thenBy('id'));
}

export namespace program28 {
  declare function fullName(r: Row, short?: boolean): string;
  rows.sort(by(fullName).thenBy('id'));
}

export namespace program29 {
  declare function fullName(r: Row, short?: boolean): string;
  export const o = by(fullName, 'desc').thenBy('id');
  rows.sort(o);
}

export namespace program30 {
  declare function fullName(r: Row, short?: boolean): string;
  rows.sort(by('id').thenBy(fullName));
}

export namespace program31 {
  declare function fullName(r: Row, short?: boolean): string;
  rows.sort(by<Row>('id').thenBy(fullName));
}

export namespace program32 {
  declare function fullName(r: Row, short?: boolean): string;
  rows.sort(by(fullName, text()));
}

export namespace program33 {
  function age(r: Row, now = new Date()) {
    return +now - +r.at;
  }
  export const o = by(age, 'desc');
  rows.sort(o);
}

export namespace program34 {
  function age(r: Row, now = new Date()) {
    return +now - +r.at;
  }
  rows.sort(chain(by(age), by('id')));
}

export namespace program35 {
  function age(r: Row, now = new Date()) {
    return +now - +r.at;
  }
  export const o = by('name').thenBy(age, 'desc');
  rows.sort(o);
}

export namespace program36 {
  function age(r: Row, now = new Date()) {
    return +now - +r.at;
  }
  toSorted(rows, by(age));
  top(rows, 1, by(age));
  min(rows, by(age));
}

export namespace program37 {
  function score(r: Row, opts?: { id?: number }) {
    return r.id;
  }
  export const o = by(score).thenBy('name');
}

export namespace program38 {
  function score(r: Row, other?: Row) {
    return r.id;
  }
  export const o = by(score).thenBy('name');
}

export namespace program39 {
  function score(r: Row, ctx?: unknown) {
    return r.id;
  }
  export const o = by(score).thenBy('name');
}

export namespace program40 {
  function score(r: Row, ctx?: any) {
    return r.id;
  }
  export const o = by(score).thenBy('name');
}

export namespace program41 {
  rows.sort(by<Row>((r, i = 0) => r.id + i));
}

export namespace program42 {
  rows.sort(by((r: Row, i = 0) => r.id + i));
}

export namespace program43 {
  declare const id: <X>(x: X) => X;
  [1].sort(by<number>(id));
}

export namespace program44 {
  declare const prop: <K extends string>(k: K) => <O extends Record<K, unknown>>(o: O) => O[K];
  rows.sort(by(prop('id')));
}

export namespace program45 {
  declare function ov(r: Row): number;
  declare function ov(r: string): string;
  ['a'].sort(by(ov));
}

export namespace program46 {
  declare function ov(r: Row): number;
  declare function ov(r: string): string;
  rows.sort(by<Row>(ov));
}

export namespace program47 {
  const gs = { a: (r: Row) => r.id, b: (r: Row) => r.name };
  declare const k: 'a' | 'b';
  rows.sort(by(gs[k], 'desc'));
}

export namespace program48 {
  const gs = { a: (r: Row) => r.id, b: (r: Row) => r.name };
  declare const k: 'a' | 'b';
  rows.sort(by<Row>(gs[k], 'desc'));
}

export namespace program49 {
  declare const k: Path<Row> | ((r: Row) => unknown);
  rows.sort(by<Row>(k, 'desc'));
}

export namespace program50 {
  declare const k: Path<Row> | ((r: Row) => any);
  rows.sort(by<Row>(k, 'desc').thenBy(k));
}

export namespace program51 {
  declare const k: (r: Row) => unknown;
  rows.sort(by(k, 'desc'));
}

export namespace program52 {
  declare const k: Function;
  rows.sort(by(k as (r: Row) => number));
}

export namespace program53 {
  declare const fm: Intl.DateTimeFormat;
  [new Date()].sort(by(fm.format));
}

export namespace program54 {
  declare const list: string[];
  ['a'].sort(by(list.indexOf.bind(list)));
}

export namespace program55 {
  rows.sort(by<Row>(JSON.stringify).thenBy('id'));
}

export namespace program56 {
  declare function ser(v: any, space?: number): string;
  rows.sort(by(ser));
}

export namespace program57 {
  declare function ser(v: any, space?: number): string;
  export const o = by(ser).thenBy('id');
  rows.sort(o);
}

export namespace program58 {
  declare function fullName(r: Row, short?: boolean): string;
  export const o: Comparator<Row> = by(fullName);
}

export namespace program59 {
  ['1'].sort(by(parseInt).thenBy('length'));
}

export namespace program60 {
  const films = [
    { title: 'Up', rating: 8 },
    { title: 'Elf', rating: null },
  ];
  films.sort(by('rating').thenBy((film) => film.title.length));
}

export namespace program61 {
  type Shape = { kind: 'dot'; name: string } | { kind: 'box'; name: string; side: number };
  declare const shapes: Shape[];
  shapes.sort(by('kind').thenBy((shape) => shape.name));
}
