// Key functions from other packages.
import path from 'node:path';
import * as R from 'remeda';
import { by, text } from 'thenwise';
import { type Order, orders } from '../../__tests__/types/rows';

orders.sort(by(R.prop('id'))).sort(by<Order>(R.prop('id')));
R.pipe(orders, R.sort(by('id').thenBy('note', text())));
['a'].sort(by(path.extname).thenBy(path.basename));
