// Explicit type arguments.
// These programs compiled against a release. Add to them, but never edit one to make it pass.
import { by, epsilon, text, type CompareFn } from 'thenwise';
import { rows, type Row } from './declarations';

export namespace program1 {
  by<Row, number>((r) => r.id);
}

export namespace program2 {
  by<Row, string | undefined>((r) => r.nick, text());
}

export namespace program3 {
  by<Row, Date>(
    (r) => r.at,
    (a, b) => +a - +b,
  );
}

export namespace program4 {
  rows.sort(by<Row, 'owner.name'>('owner.name', (a, b) => a.length - b.length));
}

export namespace program5 {
  rows.sort(by<Row, unknown>((r) => r.owner));
}

export namespace program6 {
  rows.sort(by<'id', unknown>('id'));
}

export namespace program7 {
  rows.sort(by<'name', CompareFn<string>>('name', text()));
}

export namespace program8 {
  rows.sort(by<Row>('id').thenBy<Row>('name'));
}

export namespace program9 {
  rows.sort(by<Row>('id').thenBy<Row, string>((r) => r.name));
}

export namespace program10 {
  rows.sort(by('id').thenBy<Row>('name'));
}

export namespace program11 {
  rows.sort(by('id').thenBy<'name'>('name'));
}

export namespace program12 {
  rows.sort(by<any>('whatever.x', text()).thenBy(3, epsilon()));
}

export namespace program13 {
  rows.sort(by<unknown>('whatever'));
}

export namespace program14 {
  rows.sort(by<Record<string, any>>('x.y', (a, b) => a - b));
}

export namespace program15 {
  rows.sort(by<any>('x', (a, b) => a.localeCompare(b)));
}
