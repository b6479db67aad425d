// What an editor offers, asked of the language service with the built declarations.
import { resolve } from 'node:path';

const file = resolve('__tests__/types/being-typed.ts');
const head = `import { by, text, toSorted } from 'thenwise'; import { type Order, orders } from './rows';`;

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
}
