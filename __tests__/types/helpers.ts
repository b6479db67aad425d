// A generic helper whose return type is inferred. Its caller's key function must get the row's type.
import { by, chain, ignoreCase, reversed } from 'thenwise';

const alphabetical = <T>(key: (row: T) => string) => by(key, ignoreCase()).thenBy(key);

type User = { id: number; name: string };
declare const users: User[];

users.sort(alphabetical((user) => user.name));
users.sort(
  chain(
    alphabetical((user) => user.name),
    by('id'),
  ),
);
users.sort(by<User>('id').thenWith(alphabetical((user) => user.name)));
users.sort(reversed(alphabetical((user) => user.name)));

// @ts-expect-error a misspelt field
users.sort(reversed(alphabetical((user) => user.nmae)));
// @ts-expect-error a misspelt field
users.sort(by<User>('id').thenWith(alphabetical((user) => user.nmae)));

export function generic<T extends User>(key: (row: T) => string) {
  // @ts-expect-error a misspelt key
  return alphabetical(key).thenBy('di');
}
