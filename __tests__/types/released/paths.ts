// Uses of `Path`, and fields that are functions.
// These programs compiled against a release. Add to them, but never edit one to make it pass.
import { by, type Path, type ValueAt } from 'thenwise';
import { parseSort } from 'thenwise/query';
import { type Row } from './declarations';

export namespace program1 {
  export const labels: Record<Path<{ id: number; n: string }>, string> = {
    id: '',
    n: '',
    'n.length': '',
  };
}

export namespace program2 {
  export const labels: Record<Path<{ id: number; o: { a: number } }>, string> = {
    id: '',
    'o.a': '',
  };
}

export namespace program3 {
  export const k = 'owner.name' satisfies Path<Row>;
  by<Row>(k);
}

export namespace program4 {
  export const ks = ['id', 'owner.name'] as const satisfies readonly Path<Row>[];
  parseSort('id', ks);
  parseSort<Row>('id', ks);
}

export namespace program5 {
  export const f = (k: Path<Row>) => k.split('.');
}

export namespace program6 {
  export const f = (k: Path<{ id: number; name: string }, number>): 'id' | 'name.length' => k;
}

export namespace program7 {
  export type V = ValueAt<Row, 'owner.name'>;
  export const v: V = 'x';
}

export namespace program8 {
  export const k: Path<Row, never> = null as never;
}

export namespace program9 {
  export const k: Path<never>[] = [];
}

export namespace program10 {
  export const k: Path<Row | null> = 'id';
  export const j: Path<Row | undefined, string> = 'name';
}

export namespace program11 {
  by<{ f: () => number }>('f', (a, b) => a() - b());
}

export namespace program12 {
  by<{ f: () => number }>('f', (a: () => number, b: () => number) => a() - b());
}

export namespace program13 {
  type Sig = (() => number) & { value: number };
  by<{ id: number; f: Sig }>(
    'f',
    by((s: Sig) => s.value),
  );
}

export namespace program14 {
  interface Sig<T> {
    (): T;
    set(v: T): void;
  }
  by<{ id: number; f: Sig<number> }>('f', (a: Sig<number>, b: Sig<number>) => a() - b());
}
