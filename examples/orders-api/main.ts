import { listen } from '../listen';
import { openDatabase } from './database';
import { ordersApi } from './server';

listen(ordersApi(await openDatabase(1, 250)), '/orders?sort=-createdAt,total&limit=5');
