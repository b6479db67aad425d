// `or` takes the first value that is not a zero value, as Go's `cmp.Or` does.
import { or } from 'thenwise';

const flags: { host?: string; retries?: number } = { retries: 0 };
const environment = { HOST: '' };

// An empty variable means "not set", so `or` is right to pass over it.
console.log('host:', or(flags.host, environment.HOST, 'localhost'));

// But 0 retries is a real choice. `or` loses it, and `??` keeps it.
console.log('retries with or:', or(flags.retries, 3));
console.log('retries with ??:', flags.retries ?? 3);
