export interface Bar {
  readonly label: string;
  readonly value: number;
  readonly share: number;
}

const ROW = 32;
const LEFT = 130;
const LONGEST = 300;

/** A bar chart in SVG. A chart library would take the rows as they are. */
export function barChart(title: string, bars: readonly Bar[]): string {
  const highest = Math.max(1, ...bars.map(({ value }) => value));
  const rows = bars.map(({ label, value, share }, index) => {
    const width = Math.max(0, (value / highest) * LONGEST);
    return `<g transform="translate(0 ${(index + 1) * ROW})">
  <text x="${LEFT - 8}" y="17" text-anchor="end">${escaped(label)}</text>
  <rect x="${LEFT}" width="${width}" height="24" fill="#3b6fb6"/>
  <text x="${LEFT + width + 8}" y="17">${value} (${Math.round(share * 100)}%)</text>
</g>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="540" height="${(bars.length + 1) * ROW}" font-family="sans-serif" font-size="14">
<text y="17" font-weight="bold">${escaped(title)}</text>
${rows.join('\n')}
</svg>`;
}

function escaped(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
}
