// Keys of type `any`, and keys that are cast.
// These programs compiled against a release. Add to them, but never edit one to make it pass.
import { by, chain, text, toSorted, type Direction } from 'thenwise';
import { rows, type Row } from './declarations';

export namespace program1 {
  declare const k: any;
  rows.sort(by<Row>(k, 'desc'));
}

export namespace program2 {
  declare const k: any;
  rows.sort(by(k));
}

export namespace program3 {
  declare const k: any;
  declare const d: Direction;
  rows.sort(by(k, d));
}

export namespace program4 {
  declare const k: any;
  declare const d: any;
  rows.sort(by(k, d));
}

export namespace program5 {
  declare const k: any;
  rows.sort(by(k, text()));
}

export namespace program6 {
  declare const k: any;
  rows.sort(by<Row>(k, text()));
}

export namespace program7 {
  declare const k: any;
  rows.sort(by<Row>('id').thenBy(k, 'desc'));
}

export namespace program8 {
  declare const k: any;
  rows.sort(by('id').thenBy(k));
}

export namespace program9 {
  declare const k: any;
  rows.sort(by(k).thenBy('id'));
}

export namespace program10 {
  declare const k: any;
  rows.sort(by<any>(k, 'desc').thenBy('id'));
}

export namespace program11 {
  declare const k: string;
  rows.sort(by<Row>(k as any, 'desc'));
}

export namespace program12 {
  export const f = <T>(xs: T[], k: any) => xs.sort(by<T>(k));
}

export namespace program13 {
  export const f = (xs: any[], ks: any[]) => xs.sort(chain(...ks.map((k) => by(k))));
}

export namespace program14 {
  export const f = (ks: any[]) => rows.sort(chain(...ks.map((k) => by<Row>(k.field, k.dir))));
}

export namespace program15 {
  const s = JSON.parse('{}');
  toSorted(rows, by<Row>(s.key, s.desc ? 'desc' : 'asc'));
}

export namespace program16 {
  const s = JSON.parse('{}');
  toSorted(rows, by(s.key, s.desc ? 'desc' : 'asc'));
}

export namespace program17 {
  declare const k: (r: any) => any;
  rows.sort(by<Row>(k));
  rows.sort(by(k, 'desc'));
  rows.sort(by('id').thenBy(k));
}

export namespace program18 {
  rows.sort(by<Row>((r) => (r as any).x).thenBy((r) => JSON.parse(r.name), 'desc'));
}

export namespace program19 {
  declare const k: string;
  rows.sort(by<Row>(k as never));
}

export namespace program20 {
  declare const k: string;
  rows.sort(by<Row>(k as keyof Row, 'desc'));
}

export namespace program21 {
  declare const k: string;
  rows.sort(by<Row>((r) => r[k as keyof Row], 'desc'));
}

export namespace program22 {
  declare const k: (r: Row) => object;
  rows.sort(by<Row>(k, undefined));
}
