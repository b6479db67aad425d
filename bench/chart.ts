export interface Bar {
  label: string;
  ratio: number;
  isOurs: boolean;
}

const WIDTH = 720;
const LEFT = 216;
const TOP = 72;
const ROW = 28;

/** A bar chart of time ratios. Its own background suits light and dark pages. */
export function chart(bars: Bar[], caption: string): string {
  const height = TOP + bars.length * ROW + 16;
  const scale = (WIDTH - LEFT - 70) / Math.max(...bars.map((bar) => bar.ratio));
  const rows = bars
    .toSorted((a, b) => a.ratio - b.ratio)
    .map(({ label, ratio, isOurs }, at) => {
      const y = TOP + at * ROW;
      const length = Math.round(ratio * scale);
      const weight = isOurs ? 600 : 400;
      return `
  <text x="${LEFT - 10}" y="${y + 15}" text-anchor="end" font-weight="${weight}">${label}</text>
  <rect x="${LEFT}" y="${y}" width="${length}" height="20" rx="3" fill="${isOurs ? '#0969da' : '#afb8c1'}"/>
  <text x="${LEFT + length + 8}" y="${y + 15}" font-weight="${weight}">${ratio.toFixed(2)}×</text>`;
    });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" font-family="system-ui, sans-serif" font-size="14" fill="#1f2328" role="img">
  <title>Time to sort, relative to a hand-written comparator</title>
  <rect width="${WIDTH}" height="${height}" rx="8" fill="#ffffff"/>
  <text x="20" y="30" font-size="17" font-weight="600">Time to sort, relative to a hand-written comparator</text>
  <text x="20" y="52" font-size="13" fill="#59636e">${caption}</text>${rows.join('')}
</svg>
`;
}
