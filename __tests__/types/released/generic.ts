// Generic code.
// These programs compiled against a release. Add to them, but never edit one to make it pass.
import {
  by,
  chain,
  epsilon,
  lexicographic,
  natural,
  rank,
  text,
  time,
  type Comparator,
  type CompareFn,
  type ConstraintPath,
  type Direction,
  type FieldName,
  type How,
  type HowOrUsing,
  type KeyOptions,
  type KeyPath,
  type KeyValue,
  type KeyWithOrder,
  type OrderFor,
  type OrderOfAnyField,
  type Orderable,
  type Path,
  type PathWithOrder,
  type Using,
  type ValueAt,
} from 'thenwise';
import { rows, type Row } from './declarations';

export namespace program1 {
  export const f = <T>(k: Path<T>, d: Direction) => by<T>(k, d);
  f<Row>('owner.name', 'asc');
}

export namespace program2 {
  export const f = <T>(k: KeyPath<T>, how?: How) => by<T>(k, how);
}

export namespace program3 {
  export const f = <T>(k: KeyPath<T, string>) => by<T>(k, natural());
}

export namespace program4 {
  export const f = <T>(k: KeyPath<T, number>) => by<T>(k, epsilon());
}

export namespace program5 {
  export const f = <T>(k: Path<T, string>, h?: HowOrUsing<CompareFn<string>>) => by<T>(k, h);
}

export namespace program6 {
  export const f = <T>(k: Path<T, string>) => by<T>(k);
}

export namespace program7 {
  export const f = <T>(...a: PathWithOrder<T>) => by<T>(...a);
}

export namespace program8 {
  export const f = <T>(...a: KeyWithOrder<T>) => by<T>(...a);
}

export namespace program9 {
  export const f = (a: PathWithOrder<Row>) => by<Row>(a[0], a[1] as any);
}

export namespace program10 {
  const specs: PathWithOrder<Row>[] = [
    ['name', text()],
    ['id', epsilon()],
  ];
  chain(...specs.map((s) => by<Row>(...s)));
}

export namespace program11 {
  export const f = <T, K extends Path<T>>(k: K) => by<T>(k);
}

export namespace program12 {
  export const f = <T, K extends keyof T>(k: K) => by<T>(k).thenBy((r) => String(r));
}

export namespace program13 {
  export const f = <T, K extends keyof T>(k: K, o: CompareFn<T[K]>) => by((r: T) => r[k], o);
}

export namespace program14 {
  export const f = <T, K extends keyof T>(k: K, o: OrderFor<T[K]>) => by((r: T) => r[k], o);
}

export namespace program15 {
  export const f = <T, K extends keyof T>(k: K, o: OrderFor<T[K]>, direction: Direction) =>
    by((r: T) => r[k], { using: o, direction });
}

export namespace program16 {
  export const f = <T, K extends keyof T>(
    k: K,
    o: OrderFor<T[K]> | undefined,
    direction: Direction,
  ) => by((r: T) => r[k], { using: o, direction });
}

export namespace program17 {
  export const f = <T, V>(k: (r: T) => V, o?: CompareFn<V>) => by(k, o);
}

export namespace program18 {
  export const f = <T, V>(k: (r: T) => V, o: Using<CompareFn<NonNullable<V>>>) => by(k, o);
}

export namespace program19 {
  export const f = <T, V>(k: (r: T) => V, o: Using<CompareFn<V>>) => by<T, V>(k, o);
}

export namespace program20 {
  export const f = <T, V>(k: (r: T) => V, o: KeyOptions<CompareFn<V>>) =>
    by(k, { ...o, using: o.using });
}

export namespace program21 {
  export const f = <T, V>(k: (r: T) => V) => by(k);
}

export namespace program22 {
  export const f = <T, V>(k: (r: T) => V) => by<T>(k);
}

export namespace program23 {
  export const f = <T, V extends string>(k: (r: T) => V) => by(k, text());
}

export namespace program24 {
  export const f = <T, V extends string>(k: (r: T) => V) => by(k, (a, b) => a.localeCompare(b));
}

export namespace program25 {
  export const f = <T, V>(k: (r: T) => V, o: CompareFn<V>) => by(k, (a, b) => o(b, a));
}

export namespace program26 {
  export const f = <T, V>(k: (r: T) => V, o: CompareFn<V>) => by(k, { using: (a, b) => o(b, a) });
}

export namespace program27 {
  export const f = <T, V>(k: (r: T) => V, o: V[]) => by(k, rank(o) as Comparator<V>);
}

export namespace program28 {
  export const f = <T, V>(k: (r: T) => V & KeyValue<V>) => by(k);
}

export namespace program29 {
  export const f = <F extends (r: Row) => number>(k: F) => by(k);
}

export namespace program30 {
  export const f = <K extends string, O extends CompareFn<any>>(k: K, o: O) => by(k, o);
}

export namespace program31 {
  export const f = <K extends string, O extends CompareFn<any>>(k: K, o: Using<O> | Direction) =>
    by(k, o);
}

export namespace program32 {
  export const f = <K extends string>(k: K) => by(k, natural());
  rows.sort(f('name'));
}

export namespace program33 {
  export const f = <T extends { id: number }>() => by<T>('id', epsilon());
}

export namespace program34 {
  export const f = <T extends { id: number }>() => by<T>('id', (a, b) => a - b);
}

export namespace program35 {
  export const f = <T extends { name: string }>() => by<T>('name', text()).thenBy('name.length');
}

export namespace program36 {
  export const f = <T extends Row>() =>
    by<T>('owner.name', text()).thenBy('at', time()).thenBy('tags.0');
}

export namespace program37 {
  export const f = <T extends Row>() => by<T>('status', rank(['a', 'b']));
}

export namespace program38 {
  export const f = <T extends Row>() => by<T>('tags', lexicographic(text()));
}

export namespace program39 {
  export const f = <T extends Row>(r: T[]) => r.sort(by((x) => x.name, text()));
}

export namespace program40 {
  export const f = <T extends Row>(o: Comparator<T>) =>
    o.thenBy('id').thenBy((x) => x.name, text());
}

export namespace program41 {
  export const f = <T>() => by<{ value: T; index: number }>((r) => r.index);
}

export namespace program42 {
  export const f = <T>(o: CompareFn<T>) =>
    by<{ value: T; index: number }>((r) => r.value, o).thenBy('index');
}

export namespace program43 {
  export const f = <T>(o: CompareFn<T>, r: { value: T; index: number }[]) =>
    r.sort(by('value', o).thenBy('index'));
}

export namespace program44 {
  export const f = <T>(r: { value: T; index: number }[]) => r.sort(by('index'));
}

export namespace program45 {
  export const f = <T>() => by<[string, T]>(0, text());
}

export namespace program46 {
  export const f = <T>(r: Record<string, T>) => Object.entries(r).sort(by(0, natural()));
}

export namespace program47 {
  export const f = <T>() => by<T[]>('length');
}

export namespace program48 {
  export const f = <T>() => by<Set<T>>('size');
}

export namespace program49 {
  export const f = <T extends { id: number }>() => by<Partial<T>>('id');
}

export namespace program50 {
  export const f = <T extends { id: number }>() => by<Pick<T, 'id'>>('id');
}

export namespace program51 {
  export const f = <T extends { id: number }>() => by<T | null>('id');
}

export namespace program52 {
  export const f = <K extends string>(k: K) => by<Record<K, number>>(k);
}

export namespace program53 {
  export const f = <T extends Record<string, any>>(k: string) => by<T>(k, text());
}

export namespace program54 {
  export const f = <T extends Record<string, string>>(k: keyof T) => by<T>(k, text());
}

export namespace program55 {
  export const f = <T>(k: keyof T, o: CompareFn<any>) => by<T>(k, o);
}

export namespace program56 {
  export const f = <T>(k: keyof T, o: CompareFn<T[keyof T]>) => by<T>(k, o);
}

export namespace program57 {
  export const f = <T>(k: keyof T, o?: HowOrUsing<OrderOfAnyField<T>>) => by<T>(k, o);
}

export namespace program58 {
  export const f = <T>(k: keyof T | ((r: T) => Orderable), d: Direction) => by<T>(k, d);
}

export namespace program59 {
  export const f = <T>(k: FieldName<T>) => by<T>(k);
}

export namespace program60 {
  export const f = <T>(k: ConstraintPath<T>) => by<T>(k);
}

export namespace program61 {
  export const f = <T, K extends Path<T, unknown>>(k: K, o: CompareFn<ValueAt<T, K>>) =>
    by<T, K & (string | number)>(k as any, o as any);
}

export namespace program62 {
  export const f = <T, K extends (string | number) & Path<T, unknown>>(
    b: Comparator<T>,
    k: K,
    o: CompareFn<ValueAt<T, K>>,
  ) => b.thenBy<T, K>(k, o);
}

export namespace program63 {
  export class P {
    id = 1;
    name = '';
    order() {
      return by<this>('id');
    }
  }
}

export namespace program64 {
  export class P {
    id = 1;
    name = '';
    static order = by<P>('name', text()).thenBy('id');
  }
}

export namespace program65 {
  export class P {
    id = 1;
    static readonly order = by<P>('id');
    compareTo(o: P) {
      return P.order(this, o);
    }
  }
}

export namespace program66 {
  export class P {
    id = 1;
    static readonly order: Comparator<P> = by<P>('id');
    compareTo(o: P) {
      return P.order(this, o);
    }
  }
}

export namespace program67 {
  export class P {
    id = 1;
    compareTo(o: P) {
      return by<P>('id')(this, o);
    }
  }
}

export namespace program68 {
  export class P {
    id = 1;
    isBefore(o: P) {
      return by<P>('id')(this, o) < 0;
    }
  }
}

export namespace program69 {
  export interface Col<T> {
    key: Path<T>;
    how?: How;
  }
  export const cs: Col<Row>[] = [{ key: 'owner.name' }];
  chain(...cs.map((c) => by<Row>(c.key, c.how)));
}

export namespace program70 {
  export interface Col<T> {
    key: Path<T>;
  }
  declare const c: Col<Row>;
  export const d: Col<any> = c;
}

export namespace program71 {
  export interface Tree {
    id: number;
    order?: Comparator<Tree>;
    kids: Tree[];
  }
  by<Tree>('id').thenBy('kids.length');
}

export namespace program72 {
  declare const o: Comparator<{ id: number }>;
  export const p: Comparator<Row> = o;
  p.thenBy('name');
}
