// `Parameters`, `ReturnType` and instantiation expressions.
// These programs compiled against a release. Add to them, but never edit one to make it pass.
import { by, chain, text, time, type Comparator } from 'thenwise';
import { fetchPage, paginate } from 'thenwise/query';
import { rows, type Row } from './declarations';

export namespace program1 {
  type P = Parameters<typeof by>;
  export const p: P[0] = 'id';
}

export namespace program2 {
  type P = Parameters<typeof by>[1];
  export const p: P = 'desc';
}

export namespace program3 {
  type P = Parameters<typeof by>;
  export const f = (k: P[0], h: P[1]) => by(k, h);
}

export namespace program4 {
  type P = Parameters<typeof by>;
  export const f = (k: P[0], h?: P[1]) => by(k, h);
}

export namespace program5 {
  type P = Parameters<typeof by>;
  const specs: P[] = [['id', 'desc']];
  specs.map(([k, h]) => by(k, h));
}

export namespace program6 {
  type R = ReturnType<typeof by>;
  export const r: R = by('id');
}

export namespace program7 {
  type R = ReturnType<typeof by<Row>>;
  export const r: R = by<Row>('id');
}

export namespace program8 {
  type R = ReturnType<typeof by<Row>>;
  declare const r: R;
  rows.sort(r);
}

export namespace program9 {
  type K = Parameters<typeof by<Row>>[0];
  export const k: K = 'id';
  by<Row>(k);
}

export namespace program10 {
  type K = Parameters<typeof by<Row>>[0];
  export const f = (k: K) => rows.sort(by<Row>(k));
}

export namespace program11 {
  type K = Parameters<typeof by<Row>>;
  export const f = (...a: K) => rows.sort(by<Row>(...a));
}

export namespace program12 {
  type K = Parameters<Comparator<Row>['thenBy']>[1];
  export const h: K = 'desc';
}

export namespace program13 {
  type K = Parameters<Comparator<Row>['thenBy']>[1];
  export const f = (h: K) => by<any>('a').thenBy('b', h);
}

export namespace program14 {
  type K = Parameters<Comparator<Row>['thenBy']>[0];
  export const h: K = 'id';
}

export namespace program15 {
  type K = Parameters<Comparator<Row>['thenBy']>;
  export const f = (o: Comparator<any>, ...a: K) => o.thenBy(...a);
}

export namespace program16 {
  type K = Parameters<Comparator<Row>['thenBy']>;
  export const f = (o: Comparator<unknown>, ...a: K) => o.thenBy(...a);
}

export namespace program17 {
  const c = by('id');
  type K = Parameters<typeof c.thenBy>;
  export const h: K = ['name', 'desc'];
}

export namespace program18 {
  const byRow = by<Row>;
  rows.sort(byRow('id').thenBy('name'));
  rows.sort(byRow('name', text()));
  rows.sort(byRow((r) => r.id, 'desc'));
}

export namespace program19 {
  export const byRow = by<Row>;
  export const o = byRow('at', time());
}

export namespace program20 {
  export const byRow = by<any>;
}

export namespace program21 {
  export const then = by('id').thenBy;
}

export namespace program22 {
  export const b = by;
  export const c = chain;
  export const p = paginate;
  export const f = fetchPage;
  export const t = text;
}

export namespace program23 {
  export const fp = paginate<Row>;
}

export namespace program24 {
  export const fp = paginate<Row>;
  fp(rows, by('id'), { limit: 1 });
}

export namespace program25 {
  type R = Awaited<ReturnType<typeof fetchPage<Row>>>;
  export const p: R = { items: [], next: undefined, previous: undefined };
}

export namespace program26 {
  type O = Parameters<typeof paginate>[2];
  export const o: O = { limit: 1 };
}

export namespace program27 {
  export const f = (...a: Parameters<typeof paginate<Row>>) => paginate(...a);
}

export namespace program28 {
  export const f = (...a: Parameters<typeof fetchPage<Row>>) => fetchPage(...a);
}
