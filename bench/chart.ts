export interface Bar {
  label: string;
  ratio: number;
  isOurs: boolean;
}

export interface Panel {
  title: string;
  bars: Bar[];
}

const TITLE = 'Time to sort, relative to a hand-written comparator (shorter is better)';
const WIDTH = 720;
const LEFT = 180;
const TOP = 44;
const ROW = 24;
const PANEL_HEADING = 40;

/** Bar charts of time ratios, one above the other. Its own background suits light and dark pages. */
export function chart(panels: Panel[]): string {
  const panelHeight = PANEL_HEADING + panels[0].bars.length * ROW;
  const height = TOP + panels.length * panelHeight + 12;
  const longest = Math.max(...panels.flatMap(({ bars }) => bars.map((bar) => bar.ratio)));
  const scale = (WIDTH - LEFT - 70) / longest;
  const drawn = panels.map((panel, at) => drawPanel(panel, TOP + at * panelHeight, scale));
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" font-family="system-ui, sans-serif" font-size="14" fill="#1f2328" role="img">
  <title>${TITLE}</title>
  <rect width="${WIDTH}" height="${height}" rx="8" fill="#ffffff"/>
  <text x="20" y="30" font-size="17" font-weight="600">${TITLE}</text>${drawn.join('')}
</svg>
`;
}

function drawPanel({ title, bars }: Panel, top: number, scale: number): string {
  const rows = bars
    .toSorted((a, b) => a.ratio - b.ratio)
    .map(({ label, ratio, isOurs }, at) => {
      const y = top + PANEL_HEADING + at * ROW;
      const length = Math.round(ratio * scale);
      const weight = isOurs ? 600 : 400;
      return `
  <text x="${LEFT - 10}" y="${y + 14}" text-anchor="end" font-weight="${weight}">${label}</text>
  <rect x="${LEFT}" y="${y}" width="${length}" height="18" rx="3" fill="${isOurs ? '#0969da' : '#afb8c1'}"/>
  <text x="${LEFT + length + 8}" y="${y + 14}" font-weight="${weight}">${ratio.toFixed(2)}×</text>`;
    });
  return `
  <text x="20" y="${top + 26}" fill="#59636e">${title}</text>${rows.join('')}`;
}
