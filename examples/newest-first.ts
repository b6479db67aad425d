// Times arrive in any shape. Orders 2 and 3 were placed at the same instant, so the id decides.
import { by, time } from 'thenwise';

const orders = [
  { id: 3, createdAt: '2031-03-04T17:00:00+09:00' },
  { id: 4, createdAt: null },
  { id: 2, createdAt: new Date('2031-03-04T08:00:00Z') },
  { id: 1, createdAt: '2031-03-04 08:00:00.000250' },
];

const newestFirst = by('createdAt', time(), 'desc').thenBy('id');

console.log(orders.toSorted(newestFirst).map((order) => order.id));
