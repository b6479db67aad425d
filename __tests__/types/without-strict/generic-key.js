// A generic key in checked JavaScript.
import { by } from 'thenwise';

/**
 * @template T
 * @param {T[]} rows
 * @param {keyof T} key
 */
export const sortBy = (rows, key) => rows.sort(by((row) => row[key]));
