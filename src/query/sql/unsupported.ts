// The keys that SQL cannot sort by, and what to write instead.
import { labelOf } from '../../core/describe';
import { isKeyFunction, type Key, type SimpleKey } from '../../core/plan';

const SUPPORTED_KINDS = ['default', 'time', 'decimal', 'rank', 'codePoints', 'text'];

const OWN_ORDER = "leave the comparator out to use the column's own order";
const SUBQUERY = 'sort by an expression in a subquery';

/** It throws a `TypeError` that names the key if SQL cannot sort by it. */
export function checkSupported(key: Key): asserts key is SimpleKey & { name: string } {
  if (isKeyFunction(key)) {
    throw unsupportedKey(
      key,
      `the database cannot run a key function or a firstIf; write the column's name as the key, use rank, or ${SUBQUERY}`,
    );
  }
  if (!key.name) {
    throw unsupportedKey(key, `it has no name; use a column's name as the key, or ${SUBQUERY}`);
  }
  if (key.nested) {
    throw unsupportedKey(key, 'it holds a chain; add each of its keys with thenBy instead');
  }
  const { kind, optionNotInSql } = key.order;
  if (!SUPPORTED_KINDS.includes(kind)) {
    const other = kind === 'auto' ? 'use text() with a { collate } in columns' : SUBQUERY;
    throw unsupportedKey(key, `it has ${withArticle(kind)} order; ${OWN_ORDER}, or ${other}`);
  }
  const option = key.missing ? 'missing' : optionNotInSql;
  if (option) throw unsupportedKey(key, `it has the option ${option}; ${insteadOf(option)}`);
}

function insteadOf(option: string): string {
  if (option.startsWith('unlisted')) return `use unlisted: 'first' or 'last', or ${SUBQUERY}`;
  if (option === 'dateOrder' || option === 'locale') {
    return `that is for formatted text, which SQL sorts as text. If the column has a time or numeric type, leave the option out; if not, ${SUBQUERY}`;
  }
  const remedy = `leave it out, and ${SUBQUERY}`;
  if (option === 'missing') return `${remedy}, such as NULLIF(name, '')`;
  if (option === 'ignoreCase') return `${remedy}, such as lower(name)`;
  return remedy;
}

function withArticle(word: string): string {
  return `${/^[aeiou]/.test(word) ? 'an' : 'a'} ${word}`;
}

export function unsupportedKey(key: Key, why: string): Error {
  return new TypeError(`SQL cannot sort by the key ${labelOf(key)}: ${why}`);
}
