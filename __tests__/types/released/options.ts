// Options, pages and their types.
// These programs compiled against a release. Add to them, but never edit one to make it pass.
import {
  by,
  chain,
  text,
  type Comparator,
  type CompareFn,
  type Direction,
  type How,
  type KeyOptions,
  type Path,
  type RankOptions,
} from 'thenwise';
import {
  fetchPage,
  paginate,
  parseSort,
  type Column,
  type FetchPageOptions,
  type Page,
  type PageOptions,
  type PageQuery,
  type QueryErrorCode,
  type WithoutKeyset,
} from 'thenwise/query';
import { rows, type Row } from './declarations';

export namespace program1 {
  export const d: Required<RankOptions> = { ignoreCase: true, unlisted: 'last' };
}

export namespace program2 {
  export const d: Record<QueryErrorCode, number> = {
    invalid_sort: 1,
    unknown_field: 1,
    sort_too_long: 1,
    invalid_cursor: 1,
    cursor_mismatch: 1,
    cursor_too_long: 1,
    conflicting_cursors: 1,
    invalid_limit: 1,
  };
}

export namespace program3 {
  export const d: Required<Column> = {
    collate: '',
    column: '',
    nullable: true,
    table: '',
    unique: true,
  };
}

export namespace program4 {
  export const d: Required<Page<Row>> = { items: [], next: '', previous: '' };
}

export namespace program5 {
  export interface Mine extends Page<Row> {
    cursors: { first: string };
  }
}

export namespace program6 {
  declare const o: any;
  let p = paginate(rows, by('id'), o);
  p = { items: [], next: undefined, previous: undefined };
}

export namespace program7 {
  declare const q: any;
  let p = paginate(rows, by('id'), { ...q, limit: 3 });
  p = paginate(rows, by('id'), { limit: 3, after: p.next });
}

export namespace program8 {
  declare const q: any;
  export const p = paginate(rows, by('id'), q);
}

export namespace program9 {
  export const p = paginate(
    rows,
    by((r) => r.id),
    { limit: 1 },
  ).items[0]?.name;
}

export namespace program10 {
  export const p = paginate(rows, (a, b) => a.id - b.id, { limit: 1 }).items[0]?.name;
}

export namespace program11 {
  interface Fr {
    fr: true;
  }
  declare const sql: (s: TemplateStringsArray, ...v: any[]) => Fr;
  export const p = fetchPage(by('id'), { limit: 1, dialect: 'postgres', sql }, (q) => {
    const s: Fr = q.where;
    return rows;
  });
}

export namespace program12 {
  interface Fr {
    fr: true;
  }
  declare const sql: (s: TemplateStringsArray, ...v: any[]) => Fr;
  export const p = fetchPage<Row, Fr>(by('id'), { limit: 1, dialect: 'postgres', sql }, (q) => {
    const s: Fr = q.orderBy;
    return rows;
  });
}

export namespace program13 {
  export const f = <R>(
    o: FetchPageOptions,
    run: (q: PageQuery) => Promise<R[]>,
  ): Promise<Page<WithoutKeyset<R>>> => fetchPage(by('id'), o, run);
}

export namespace program14 {
  export const f = <O extends PageOptions>(o: O): Page<Row> => paginate(rows, by('id'), o);
}

export namespace program15 {
  export const o = { direction: 'desc', nulls: 'first' } satisfies How;
  by<Row>('id', o);
}

export namespace program16 {
  export const o = { using: text(), direction: 'desc' } satisfies KeyOptions<CompareFn<string>>;
  by<Row>('name', o);
  rows.sort(by('name', o));
}

export namespace program17 {
  export const o = { a: by('id'), b: by('name', text()) } satisfies Record<string, Comparator<Row>>;
  rows.sort(parseSort('a', o));
}

export namespace program18 {
  export const o = { a: by((r) => r.id), b: by((r) => r.name, text()) } satisfies Record<
    string,
    Comparator<Row>
  >;
}

export namespace program19 {
  rows.sort(by('name', (a, b) => a.localeCompare(b)));
}

export namespace program20 {
  rows.sort(by('name', (a: string, b: string) => a.localeCompare(b)));
}

export namespace program21 {
  rows.sort(by('name', { using: (a, b) => a.localeCompare(b) }));
}

export namespace program22 {
  rows.sort(by('name', new Intl.Collator().compare));
}

export namespace program23 {
  const args = ['name', text()] as const;
  rows.sort(by(...args));
  by<Row>(...args);
}

export namespace program24 {
  declare const args: [Path<Row>, Direction?];
  by<Row>(...args).thenBy(...args);
}

export namespace program25 {
  declare const args: [CompareFn<string>?];
  by<Row>('name', ...args);
}

export namespace program26 {
  declare const args: [] | [Direction];
  by<Row>('name', ...args);
}

export namespace program27 {
  rows.sort(by('name', { using: undefined }));
}

export namespace program28 {
  rows.sort(by<Row>('owner', by('name').thenBy('age')));
}

export namespace program29 {
  rows.sort(by<Row>('id').thenBy('owner', by('name', text())));
}

export namespace program30 {
  rows.sort(
    by<Row>(
      'name',
      chain(
        by((s) => s.length),
        text(),
      ),
    ),
  );
}

export namespace program31 {
  rows.sort(
    by(
      (r: Row) => r.owner,
      by((o) => o.age),
    ),
  );
}

export namespace program32 {
  rows.sort(by<Row>('at', { using: (a, b) => a.getTime() - b.getTime() }));
}
