/** A Markdown table, ready for the docs. */
export function printTable(
  title: string,
  header: string[],
  rows: (string | number | undefined)[][],
): void {
  const show = (cell: string | number | undefined): string =>
    typeof cell === 'number' ? cell.toFixed(2) : (cell ?? '–');
  const lines = [header, header.map((_, at) => (at ? '--:' : '--')), ...rows];
  console.log(
    `\n${title}\n\n${lines.map((line) => `| ${line.map(show).join(' | ')} |`).join('\n')}\n`,
  );
}
