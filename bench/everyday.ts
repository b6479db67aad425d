// The keys of an ordinary application: 20,000 rows, each order ending in `id`.
// This file also runs in browsers.
import { fastestCollate } from './collate';
import { type Pick, parsedRows } from './data';
import type { Key, Workload } from './types';

export const id: Key = { name: 'id', get: (row) => row.id };

const MS_PER_YEAR = 365 * 86_400_000;
export const someDate = (pick: Pick): Date => new Date(Date.UTC(2031, 0) + pick(MS_PER_YEAR));

export const plainNumbers: Workload = {
  title: 'Numbers',
  keys: [{ name: 'amount', get: (row) => row.amount }, id],
  byHand: (a, b) => a.amount - b.amount || a.id - b.id,
  load: () => parsedRows((id, pick) => ({ id, amount: pick(100_000) / 100 })),
};

const plainStrings = (towns: string[]): Workload => ({
  title: 'Strings',
  keys: [{ name: 'city', get: (row) => row.city }, id],
  byHand: (a, b) => (a.city === b.city ? a.id - b.id : a.city < b.city ? -1 : 1),
  load: () => parsedRows((id, pick) => ({ id, city: towns[pick(towns.length)] })),
});

const longPaths: Workload = {
  title: 'Path of three parts',
  keys: [{ name: 'buyer.address.zip', get: (row) => row.buyer.address.zip }, id],
  byHand: (a, b) => a.buyer.address.zip - b.buyer.address.zip || a.id - b.id,
  load: () => parsedRows((id, pick) => ({ id, buyer: { address: { zip: pick(9000) } } })),
};

const paths: Workload = {
  title: 'Path of two parts',
  keys: [{ name: 'owner.team', get: (row) => row.owner.team }, id],
  byHand: (a, b) => a.owner.team - b.owner.team || a.id - b.id,
  load: () => parsedRows((id, pick) => ({ id, owner: { name: `user ${id}`, team: pick(200) } })),
};

const functions: Workload = { ...paths, title: 'Key functions', usesFunctions: true };

const dates: Workload = {
  title: 'Date',
  keys: [{ name: 'due', get: (row) => row.due, peerGet: (row) => row.due.getTime() }, id],
  byHand: (a, b) => a.due.getTime() - b.due.getTime() || a.id - b.id,
  load: () =>
    parsedRows((id, pick) => ({ id, due: someDate(pick) })).map(({ id, due }) => ({
      id,
      due: new Date(due),
    })),
};

const isoText: Workload = {
  title: 'ISO text under time()',
  keys: [{ name: 'sent', get: (row) => row.sent, using: ({ time }) => time() }, id],
  byHand: (a, b) => (a.sent === b.sent ? a.id - b.id : a.sent < b.sent ? -1 : 1),
  load: () => parsedRows((id, pick) => ({ id, sent: someDate(pick) })),
};

const floats: Workload = {
  title: 'epsilon',
  keys: [
    {
      name: 'price',
      get: (row) => row.price,
      using: ({ epsilon }) => epsilon(0.001),
      peerCompare: (a, b) => (Math.abs(a - b) <= 0.001 ? 0 : a - b),
    },
    id,
  ],
  byHand: (a, b) => (Math.abs(a.price - b.price) <= 0.001 ? a.id - b.id : a.price - b.price),
  load: () => parsedRows((id, pick) => ({ id, price: pick(5000) / 100 + pick(100) * 1e-9 })),
};

const STATUSES = ['draft', 'open', 'review', 'merged', 'closed'];
const places: Record<string, number> = { draft: 0, open: 1, review: 2, merged: 3, closed: 4 };

const ranks: Workload = {
  title: 'rank',
  keys: [
    {
      name: 'status',
      get: (row) => row.status,
      using: ({ rank }) => rank(STATUSES),
      peerGet: (row) => places[row.status],
    },
    id,
  ],
  byHand: (a, b) => places[a.status] - places[b.status] || a.id - b.id,
  load: () => parsedRows((id, pick) => ({ id, status: STATUSES[pick(STATUSES.length)] })),
};

const nulls: Workload = {
  title: 'Numbers with nulls',
  keys: [{ name: 'score', get: (row) => row.score, peerGet: (row) => row.score ?? 1e9 }, id],
  byHand(a, b) {
    if (a.score === null) return b.score === null ? a.id - b.id : 1;
    if (b.score === null) return -1;
    return a.score - b.score || a.id - b.id;
  },
  load: () => parsedRows((id, pick) => ({ id, score: pick(5) ? pick(1000) : null })),
};

const sparse: Workload = {
  title: 'A property that four rows in five lack',
  keys: nulls.keys,
  byHand: (a, b) => (a.score ?? 1e9) - (b.score ?? 1e9) || a.id - b.id,
  load: () => parsedRows((id, pick) => (pick(5) ? { id } : { id, score: pick(1000) })),
};

export const booleans: Workload = {
  title: 'Booleans',
  keys: [{ name: 'done', get: (row) => row.done }, id],
  byHand: (a, b) => (a.done === b.done ? a.id - b.id : a.done ? 1 : -1),
  load: () => parsedRows((id, pick) => ({ id, done: pick(2) === 1 })),
};

function words(towns: string[]): Workload {
  const collate = fastestCollate(towns);
  return {
    title: 'text()',
    keys: [
      { name: 'town', get: (row) => row.town, using: ({ text }) => text(), peerCompare: collate },
      id,
    ],
    byHand: (a, b) => collate(a.town, b.town) || a.id - b.id,
    load: () => parsedRows((id, pick) => ({ id, town: towns[pick(towns.length)] })),
  };
}

const fileName = (pick: Pick): string => `${['Scan', 'photo', 'IMG'][pick(3)]} ${pick(5000)}`;

/** Two to five syllables, each a consonant with or without a vowel sign. */
function hindiWord(pick: Pick): string {
  const vowelSigns = ['', '\u093e', '\u093f', '\u0940', '\u0941', '\u0947'];
  const syllable = (): string => String.fromCharCode(0x915 + pick(20)) + vowelSigns[pick(6)];
  return Array.from({ length: 2 + pick(4) }, syllable).join('');
}

function fileNames(locale: string, nameOf = fileName): Workload {
  const collate = new Intl.Collator(locale, { numeric: true }).compare;
  return {
    title: 'natural()',
    keys: [
      {
        name: 'file',
        get: (row) => row.file,
        using: ({ natural }) => natural(locale),
        peerCompare: collate,
      },
      id,
    ],
    byHand: (a, b) => collate(a.file, b.file) || a.id - b.id,
    load: () => parsedRows((id, pick) => ({ id, file: nameOf(pick) })),
  };
}

/** The hand-written comparator and the other libraries convert the text to a number. */
const numberAsText = (
  title: string,
  using: Key['using'],
  textOf: (pick: Pick) => string,
): Workload => ({
  title,
  keys: [
    { name: 'value', get: (row) => row.value, using, peerGet: (row) => Number(row.value) },
    id,
  ],
  byHand: (a, b) => a.value - b.value || a.id - b.id,
  load: () => parsedRows((id, pick) => ({ id, value: textOf(pick) })),
});

/** Other ways to sort such data. They are left out of the means, so that none counts twice. */
const variants = (
  [
    {
      ...dates,
      title: 'Date under time()',
      keys: [{ ...dates.keys[0], using: ({ time }) => time() }, id],
    },
    {
      ...dates,
      title: 'Date, which the others compare with <',
      keys: [{ ...dates.keys[0], peerGet: undefined }, id],
    },
    {
      ...isoText,
      title: 'ISO text, against Date.parse',
      keys: [{ ...isoText.keys[0], peerGet: (row) => Date.parse(row.sent) }, id],
      byHand: (a, b) => Date.parse(a.sent) - Date.parse(b.sent) || a.id - b.id,
    },
    numberAsText(
      "'123.45' under decimal()",
      ({ decimal }) => decimal({ locale: 'en' }),
      (pick) => (pick(100_000) / 100).toFixed(2),
    ),
    numberAsText(
      "'1700000000.000200' under time() with epoch",
      ({ time }) => time({ epoch: 'seconds' }),
      (pick) => `${1_700_000_000 + pick(10_000_000)}.${String(pick(1_000_000)).padStart(6, '0')}`,
    ),
    numberAsText(
      "'-123.45' under auto()",
      ({ auto }) => auto(),
      (pick) => String((pick(100_000) - 50_000) / 100),
    ),
    sparse,
    { ...fileNames('da'), title: "natural('da')" },
    { ...fileNames('hi', hindiWord), title: "Hindi words under natural('hi')" },
  ] satisfies Workload[]
).map((workload) => ({ ...workload, isVariant: true }));

export function everyday(towns: string[]): Workload[] {
  const defaultOrder = [plainNumbers, plainStrings(towns), booleans, nulls, dates];
  const otherOrders = [isoText, floats, ranks, words(towns), fileNames('en')];
  return [...defaultOrder, paths, longPaths, functions, ...otherOrders, ...variants];
}
