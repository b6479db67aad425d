// Steps that follow an order whose row has no type. These only have to compile without `strict`.
// These programs compiled against a release. Add to them, but never edit one to make it pass.
import { by, chain, toSorted, type Comparator } from 'thenwise';
import type { Row } from '../declarations';

export namespace program1 {
  declare const order: Comparator<Row> | undefined;
  export const o = (order ?? chain()).thenBy((row) => row.name).thenWith((a, b) => a.id - b.id);
}

export namespace program2 {
  declare const anyData: any;
  export const name = toSorted(
    anyData,
    chain().thenBy((row) => row.total),
  )[0].name;
}

export namespace program3 {
  declare function property<Subject, Value>(path: string): (subject: Subject) => Value;
  export const o = by(property('name')).thenWith((a, b) => a.id - b.id);
}

export namespace program4 {
  export const o = by('a')
    .thenBy((row) => row.b)
    .thenWith((a, b) => a.c - b.c);
}

export namespace program5 {
  type Pet = { name: string };
  declare const dogs: (Pet & { breed: string })[];
  export const sorted = dogs.toSorted(by<Pet>('name').thenWith(by('breed')));
}
