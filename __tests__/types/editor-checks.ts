// What an editor offers, asked of the language service with the built declarations.
import { resolve } from 'node:path';

const file = resolve('__tests__/types/being-typed.ts');
const head = `import { by, chain, rank, text, time, toSorted } from 'thenwise'; import { type Order, orders } from './rows';`;

export function testEditor(ts) {
  let source = '';
  const readFile = (name) => (name === file ? source : ts.sys.readFile(name));
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    readFile,
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => (name === file ? source : ''),
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(readFile(name)),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getCompilationSettings: () => ({
      strict: true,
      types: [],
      target: ts.ScriptTarget.ESNext,
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
    }),
  });

  // The bar is where the caret stands.
  test.each([
    `by<Order>('|`,
    `by<Order>('|')`,
    `by<Order>('cust|')`,
    `by<Order>('|', 'desc')`,
    `by<Order>('|', text())`,
    `by<Order>('id').thenBy('|`,
    `by<Order>('id').reversed().thenBy('|')`,
    `by((order: Order) => order.id).thenBy('|')`,
    `orders.toSorted(by('|'))`,
  ])('lists the names and paths of the row at %s', (line) => {
    const typed = `${head}\n${line}`;
    source = typed.replace('|', '');
    const { entries = [] } = service.getCompletionsAtPosition(file, typed.indexOf('|'), {}) ?? {};
    const names = entries.map((entry) => entry.name);
    expect(names).toEqual(
      expect.arrayContaining([
        'id',
        'note',
        'Avg. price',
        'customer.name',
        'customer.address.city',
      ]),
    );
    expect(names).not.toContain('toString');
  });

  const BY = 'Creates a comparator that sorts by one key';
  const THEN_BY = 'Breaks ties with another key';
  test.each([
    [`b|y<Order>('id')`, BY],
    [`b|y('id', 'desc')`, BY],
    [`b|y<Order>('createdAt', time())`, BY],
    [`b|y<Order>('note', text(), 'desc')`, BY],
    [`b|y((order: Order) => order.id)`, BY],
    [`by<Order>('id').then|By('note', text())`, THEN_BY],
    [`by<Order>('id').then|By((order) => order.total)`, THEN_BY],
    [`by('id').then|By('createdAt', time(), 'desc')`, THEN_BY],
    [`cha|in()`, 'Combines comparators'],
    [`cha|in(by('id'), by('total'))`, 'Combines comparators'],
    [`cha|in(by<Order>('id'), (a, b) => a.id - b.id)`, 'Combines comparators'],
    [`ra|nk(['a'])`, 'Sorts values in the order of a list'],
  ])('shows the purpose and an example on hover at %s', (line, purpose) => {
    const typed = `${head}\n${line}`;
    source = typed.replace('|', '');
    const { documentation, tags = [] } = service.getQuickInfoAtPosition(file, typed.indexOf('|'));
    expect(ts.displayPartsToString(documentation)).toContain(purpose);
    expect(tags.map(({ name }) => name)).toContain('example');
  });
}
