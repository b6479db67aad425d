import type Stripe from 'stripe';
import { by, time } from 'thenwise';

by<Stripe.Invoice>('created', 'desc').thenBy('id');
by<Stripe.Invoice>('status_transitions.paid_at', time(), 'desc').thenBy('lines.data.0.amount');
// @ts-expect-error a misspelt name
by<Stripe.Invoice>('craeted');
