// A union of more than 200 row types.
import type Stripe from 'stripe';
import { by } from 'thenwise';

by<Stripe.Event>('created', 'desc').thenBy('data.object.id');
// @ts-expect-error a misspelt name
by<Stripe.Event>('craeted');
