// Times arrive in any shape. Orders 2 and 3 were placed at the same instant, so the id decides.
import { by, type CompareFn, firstIf, time } from 'thenwise';

type Order = { id: number; createdAt: string | Date | null; isUrgent?: boolean };

const orders: Order[] = [
  { id: 3, createdAt: '2031-03-04T17:00:00+09:00', isUrgent: true },
  { id: 4, createdAt: null },
  { id: 2, createdAt: new Date('2031-03-04T08:00:00Z') },
  { id: 1, createdAt: '2031-03-04 08:00:00.000250' },
];

const newestFirst = by<Order>('createdAt', time(), 'desc').thenBy('id');
const urgentFirst = firstIf<Order>((order) => order.isUrgent).thenWith(newestFirst);

function show(title: string, order: CompareFn<Order>): void {
  console.log(`${title}: ${orders.toSorted(order).map(({ id }) => id)}`);
}

show('Newest first', newestFirst);
show('Reversed, so the order without a time leads', newestFirst.reversed());
show('Without a time first, and then the newest', newestFirst.nullsFirst());
show('Urgent first, and then the newest', urgentFirst);
