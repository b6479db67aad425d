import { chromium } from 'playwright-core';
import { movies } from '../../__tests__/support/data';
import { serveExample } from '../../__tests__/support/node';
import { findProgram } from '../../scripts/programs';

let browser;
let server;
beforeAll(async () => {
  browser = await chromium.launch({
    executablePath: findProgram('chromium'),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-quic',
    ],
  });
  server = await serveExample('films/main.ts');
});
afterAll(async () => {
  server?.stop();
  await browser?.close();
});

async function open(query = '') {
  const page = await browser.newPage({ viewport: { width: 1280, height: 760 } });
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  await page.exposeFunction('report', (directive) => problems.push(directive));
  await page.addInitScript(
    `addEventListener('securitypolicyviolation', (e) => report(e.violatedDirective))`,
  );
  const response = await page.goto(server.url + query);
  expect(response.headers()['content-security-policy']).toMatch(/script-src 'self'(;|$)/);
  await page.waitForSelector('tbody tr');
  return {
    page,
    problems,
    heading: (name) => page.locator('th button', { hasText: name }),
    titles: () => page.locator('td.title').allTextContents(),
    state: async () => ({
      search: new URL(page.url()).search,
      order: await page.textContent('#order'),
      sorted: await page.$$eval('[aria-sort]', (cells) =>
        cells.map((c) => `${c.textContent} ${c.ariaSort}`),
      ),
    }),
  };
}

/** Written by hand, with missing values last, so that it does not lean on the library. */
function titlesBy(...keys) {
  const compare = (a, b) => {
    for (const [read, order] of keys) {
      const [x, y] = [read(a), read(b)];
      const result =
        x === null || y === null ? Number(x === null) - Number(y === null) : order(x, y);
      if (result) return result;
    }
    return 0;
  };
  return movies()
    .sort(compare)
    .map((film) => String(film.Title ?? ''));
}

const genre = [(film) => film['Major Genre'], new Intl.Collator('en').compare];
const newest = [(film) => Date.parse(`${film['Release Date']} UTC`), (a, b) => b - a];
const richest = [(film) => film['Worldwide Gross'], (a, b) => b - a];

test('a click sorts, a shift-click adds a key, and Back undoes it', async () => {
  const { page, problems, heading, titles, state } = await open();
  await heading('Genre').click();
  await heading('Released').click({ modifiers: ['Shift'] });
  await heading('Released').click({ modifiers: ['Shift'] });
  expect(await state()).toEqual({
    search: '?sort=genre,-released',
    order: 'genre asc, released desc',
    sorted: ['Genre ascending'],
  });
  expect(await titles()).toEqual(titlesBy(genre, newest));
  await page.screenshot({ path: '.cache/films.png' });

  await page.goBack();
  expect((await state()).order).toBe('genre asc, released asc');
  expect(problems).toEqual([]);
});

test('it works from the keyboard', async () => {
  const { page, problems, heading, titles, state } = await open('?sort=title');
  await heading('IMDb').focus();
  for (const key of ['Tab', 'Enter', 'Space']) await page.keyboard.press(key);
  expect(await titles()).toEqual(titlesBy(richest));
  for (const key of ['Shift+Tab', 'Shift+Enter']) await page.keyboard.press(key);
  expect(await state()).toEqual({
    search: '?sort=-gross,score',
    order: 'gross desc, score asc',
    sorted: ['Gross descending'],
  });
  expect(problems).toEqual([]);
});

test('the order comes from the URL, and a bad one is shown as text', async () => {
  expect(await (await open('?sort=genre,gross:desc')).titles()).toEqual(titlesBy(genre, richest));
  const { page, problems, state } = await open('?sort=<b>x</b>');
  expect(await page.textContent('#problem')).toMatch(/Cannot sort by "<b>x<\/b>"/);
  expect((await state()).order).toBe('score desc, title asc');
  expect(problems).toEqual([]);
});

test('a breach of the policy would be seen', async () => {
  const { page, problems } = await open();
  await page.addScriptTag({ content: '1' }).catch(() => undefined);
  await page.evaluate('report("done")');
  expect(problems.join()).toMatch(/script-src/);
});
