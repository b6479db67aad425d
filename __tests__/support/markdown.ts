/** The cells of every table row in the text, without the tables' headers. */
export function rowsOf(text) {
  return (text.match(/(^\|.*\n?)+/gm) ?? [])
    .flatMap((table) => table.trim().split('\n').slice(2))
    .map((line) => line.split(/(?<!\\)\|/).slice(1, -1))
    .map((cells) => cells.map((cell) => cell.trim().replaceAll('\\|', '|')));
}

/** The rows of the table whose first column has this title. */
export function tableOf(text, title) {
  return rowsOf(RegExp(`^\\| ${title} +\\|.*?\\n(?!\\|)`, 'ms').exec(text)[0]);
}

/** The code that a cell starts with, or `undefined` if it starts with prose. */
export const codeIn = (cell) => /^`(.*?)`/.exec(cell)?.[1];

/** All the pieces of code in a cell. */
export const allCodeIn = (cell) => [...cell.matchAll(/`(.*?)`/g)].map(([, code]) => code);
