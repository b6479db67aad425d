// The types of the text orders, and ways to pass a comparator.
// These programs compiled against a release. Add to them, but never edit one to make it pass.
import {
  by,
  codePoints,
  compare,
  decimal,
  lexicographic,
  natural,
  nullsFirst,
  rank,
  text,
  type Comparator,
  type CompareFn,
  type Direction,
  type HowOrUsing,
  type KeyOptions,
  type Using,
} from 'thenwise';
import { flag, rows, type Row } from './declarations';

export namespace program1 {
  let o = text();
  o = by<string>((s) => s.length);
}

export namespace program2 {
  let o = text();
  o = o.thenBy((s) => s.length);
}

export namespace program3 {
  let o = natural();
  o = compare;
}

export namespace program4 {
  let o = natural();
  o = nullsFirst(o);
}

export namespace program5 {
  let o = natural();
  o = o.thenWith(codePoints());
}

export namespace program6 {
  let o = natural();
  o = by('length');
}

export namespace program7 {
  let o = natural();
  o = decimal();
}

export namespace program8 {
  let o = natural();
  o = rank(['a', 'b']);
}

export namespace program9 {
  let o = natural();
  o = lexicographic();
}

export namespace program10 {
  export const os = [text(), by<string>('length')];
  os.push(compare);
  by<Row>('name', os[0]);
}

export namespace program11 {
  export const os = { a: text(), b: natural() };
  os.a = rank(['x']);
}

export namespace program12 {
  export const m = new Map([
    ['a', text()],
    ['b', rank(['x'])],
  ]);
}

export namespace program13 {
  export const m = new Map([['a', text()]]);
  m.set('b', compare);
}

export namespace program14 {
  export const f: typeof text = () => by<string>('length');
}

export namespace program15 {
  export const f: ReturnType<typeof natural> = by<string>((s) => s);
}

export namespace program16 {
  export const f: () => Comparator<string> = natural;
}

export namespace program17 {
  type X = ReturnType<typeof text> extends Comparator<infer U> ? U : never;
  export const x: X = 'a';
  const y: string = x;
}

export namespace program18 {
  export const o = (flag ? text() : rank(['a'])).thenBy('length');
}

export namespace program19 {
  export const o = (flag ? text() : compare).reversed();
}

export namespace program20 {
  export const o = by<Row>('name', flag ? text() : natural());
}

export namespace program21 {
  export const o = by('name', flag ? text() : undefined);
  rows.sort(o);
}

export namespace program22 {
  export const o = by<Row>('name', flag ? text() : 'desc');
}

export namespace program23 {
  export const o = by('id').thenBy('name', flag ? text() : 'desc');
  rows.sort(o);
}

export namespace program24 {
  export const o = by('id').thenBy((r: Row) => r.name, flag ? text() : 'desc');
  rows.sort(o);
}

export namespace program25 {
  export const o = by('name', flag ? { using: text() } : 'desc');
  rows.sort(o);
}

export namespace program26 {
  declare const h: Using<CompareFn<string>> | Direction;
  rows.sort(by('name', h));
}

export namespace program27 {
  declare const h: CompareFn<string> | Direction;
  rows.sort(by('name', h));
}

export namespace program28 {
  declare const h: CompareFn<string> | Direction | undefined;
  rows.sort(by('name', h));
}

export namespace program29 {
  declare const h: HowOrUsing<CompareFn<string>>;
  rows.sort(by<Row>('name', h));
}

export namespace program30 {
  declare const h: HowOrUsing<CompareFn<string>>;
  rows.sort(by('name', h));
}

export namespace program31 {
  declare const h: KeyOptions<CompareFn<string>>;
  rows.sort(by<Row>('name', h));
}

export namespace program32 {
  declare const h: KeyOptions<CompareFn<string>>;
  rows.sort(by('name', h));
}

export namespace program33 {
  declare const k: any;
  rows.sort(by(k).thenBy(k));
  rows.sort(by<Row>(k).thenBy(k, 'desc'));
}

export namespace program34 {
  declare const k: any;
  declare const h: any;
  rows.sort(by(k, h).thenBy(k, h));
  rows.sort(by<Row>(k, h).thenBy(k, h));
}
