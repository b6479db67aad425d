import { QueryError } from '../../error';

export function invalidEntry(why: string): QueryError {
  return new QueryError('invalid_sort', `A sort entry ${why}`);
}
