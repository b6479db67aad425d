import { by } from 'thenwise';

type Row = { name: string; el: HTMLElement };

by<Row>('name').thenBy('el.offsetTop');
// @ts-expect-error a misspelt name
by<Row>('nmae');
// @ts-expect-error the element's own names are checked too
by<Row>('el.offsetTpo');
