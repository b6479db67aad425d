// A generic key in checked JavaScript. This only has to compile without `strict`.
// This program compiled against a release. Never edit it to make it pass.
import { by } from 'thenwise';

/**
 * @template T
 * @param {T[]} rows
 * @param {keyof T} key
 */
export const sortBy = (rows, key) => rows.sort(by((row) => row[key]));
