// Rows with a field of a generic type.
// These programs compiled against a release. Add to them, but never edit one to make it pass.
import { by, epsilon, natural, rank, text, time, type Comparator, type Path } from 'thenwise';
import { parseSort } from 'thenwise/query';

export namespace program1 {
  export const f = <T>() => by<[string, T]>(0, natural());
}

export namespace program2 {
  export const f = <T>() => by<[string, T]>(0, (a, b) => a.localeCompare(b));
}

export namespace program3 {
  export const f = <T>() => by<{ name: string; value: T }>('name', natural());
}

export namespace program4 {
  export const f = <T>() => by<{ name: string; value: T }>('name', (a, b) => a.localeCompare(b));
}

export namespace program5 {
  export const f = <T>() => by<{ at: Date; value: T }>('at', time());
}

export namespace program6 {
  export const f = <T>() => by<{ n: number; value: T }>('n', epsilon());
}

export namespace program7 {
  export const f = <T>() => by<{ name: string; items: T[] }>('name', natural());
}

export namespace program8 {
  export const f = <T>() => by<{ name: string; items: T[] }>('items.length', 'desc');
}

export namespace program9 {
  export const f = <T>() => by<{ name: string; meta: { n: number }; value: T }>('meta.n');
}

export namespace program10 {
  export const f = <T>() => by<{ name: string; meta: { n: number }; value?: T }>('name');
}

export namespace program11 {
  export const f = <T>() => by<{ name: string; load: () => T }>('name');
}

export namespace program12 {
  export const f = <T>() => by<{ name: string; p: Promise<T> }>('name', natural());
}

export namespace program13 {
  export interface Opt<T> {
    label: string;
    value: T;
  }
  export const f = <T>(o: Opt<T>[]) => o.toSorted(by<Opt<T>>('label', text('en')).thenBy('label'));
}

export namespace program14 {
  export interface Opt<T> {
    label: string;
    value: T;
  }
  export const f = <T>(o: Opt<T>[]) => o.toSorted(by('label', natural()));
}

export namespace program15 {
  export interface Opt<T> {
    label: string;
    value: T;
  }
  export const f = <T>(o: Comparator<Opt<T>>) => o.thenBy('label', natural());
}

export namespace program16 {
  export interface Opt<T> {
    label: string;
    value: T;
  }
  export const f = <T extends string>(o: Opt<T>[]) =>
    o.toSorted(by<Opt<T>>('label', natural()).thenBy('value'));
}

export namespace program17 {
  export interface Opt<T> {
    label: string;
    value: T;
  }
  export const f = <T extends { id: number }>() => by<Opt<T>>('label', natural());
}

export namespace program18 {
  export interface Job<T> {
    prio: number;
    at: Date;
    payload: T;
  }
  export class Q<T> {
    order = by<Job<T>>('prio', 'desc').thenBy('at', time());
  }
}

export namespace program19 {
  export interface Job<T> {
    prio: number;
    at: Date;
    payload: T;
  }
  export const f = <T>(s: string) => parseSort<Job<T>>(s, ['prio', 'at']);
}

export namespace program20 {
  export interface Job<T> {
    prio: number;
    at: Date;
    payload: T;
  }
  export const f = <T>() => {
    const k: Path<Job<T>> = 'prio';
    return k;
  };
}

export namespace program21 {
  export interface Job<T> {
    prio: 'hi' | 'lo';
    payload: T;
  }
  export const f = <T>() => by<Job<T>>('prio', rank(['hi', 'lo']));
}

export namespace program22 {
  export interface Tr<T> {
    name: string;
    data: T;
    kids: Tr<T>[];
  }
  export const f = <T>(t: Tr<T>) => t.kids.sort(by<Tr<T>>('name', natural()));
}

export namespace program23 {
  export const f = <T>() => by<T & { name: string }>('name', natural());
}

export namespace program24 {
  export const f = <T extends { name: string }>() =>
    by<T & { score: number }>('score', 'desc').thenBy('name', natural());
}

export namespace program25 {
  export const f = <T>() => by<{ key: string; group: Map<string, T> }>('group.size');
}

export namespace program26 {
  export const f = <K extends string>() => by<{ key: K; n: number }>('n').thenBy('key');
}

export namespace program27 {
  export const f = <V>(m: Map<string, V>) => [...m].sort(by<[string, V]>(0, natural()));
}

export namespace program28 {
  export const f = <K>(m: Map<K, number>) => [...m].sort(by<[K, number]>(1, 'desc'));
}
