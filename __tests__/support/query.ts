import { QueryError } from 'thenwise/query';
import { errorOf } from './lists';

export function expectRefusal(action, code, message = /./) {
  const error = errorOf(action);
  expect(error).toBeInstanceOf(QueryError);
  expect(error).toMatchObject({
    name: 'QueryError',
    code,
    message: expect.stringMatching(message),
  });
}

/** Runs an action that must give a result or a `QueryError`. */
export function orRefusal(action) {
  try {
    return action();
  } catch (error) {
    expect(error).toBeInstanceOf(QueryError);
    return undefined;
  }
}
