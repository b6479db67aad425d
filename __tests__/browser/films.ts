// Run by `npm run test:browser`, so that `npm test` needs no browser.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { after, test } from 'node:test';
import { chromium } from 'playwright-core';
import { movies } from '../support/data';
import { serveExample } from '../support/node';

const executablePath =
  process.env.CHROMIUM ??
  process.env.PATH.split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => join(folder, name)))
    .find((path) => existsSync(path));
if (!executablePath) throw new Error('Install Chromium, or put its path in CHROMIUM');

const browser = await chromium.launch({
  executablePath,
  args: [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--disable-quic',
  ],
});
const server = await serveExample('films/main.ts');
after(async () => {
  server.stop();
  await browser.close();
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
  assert.match(response.headers()['content-security-policy'], /script-src 'self'(;|$)/);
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
  assert.deepEqual(await state(), {
    search: '?sort=genre,-released',
    order: 'genre asc, released desc',
    sorted: ['Genre ascending'],
  });
  assert.deepEqual(await titles(), titlesBy(genre, newest));
  await page.screenshot({ path: '.cache/films.png' });

  await page.goBack();
  assert.equal((await state()).order, 'genre asc, released asc');
  assert.deepEqual(problems, []);
});

test('it works from the keyboard', async () => {
  const { page, problems, heading, titles, state } = await open('?sort=title');
  await heading('IMDb').focus();
  for (const key of ['Tab', 'Enter', 'Space']) await page.keyboard.press(key);
  assert.deepEqual(await titles(), titlesBy(richest));
  for (const key of ['Shift+Tab', 'Shift+Enter']) await page.keyboard.press(key);
  assert.deepEqual(await state(), {
    search: '?sort=-gross,score',
    order: 'gross desc, score asc',
    sorted: ['Gross descending'],
  });
  assert.deepEqual(problems, []);
});

test('the order comes from the URL, and a bad one is shown as text', async () => {
  assert.deepEqual(await (await open('?sort=genre,gross:desc')).titles(), titlesBy(genre, richest));
  const { page, problems, state } = await open('?sort=<b>x</b>');
  assert.match(await page.textContent('#problem'), /Cannot sort by "<b>x<\/b>"/);
  assert.equal((await state()).order, 'score desc, title asc');
  assert.deepEqual(problems, []);
});

test('a breach of the policy would be seen', async () => {
  const { page, problems } = await open();
  await page.addScriptTag({ content: '1' }).catch(() => undefined);
  await page.evaluate('report("done")');
  assert.match(problems.join(), /script-src/);
});
