import type { Comparison } from './compare.ts';
import { figure } from './report.ts';

const WIDTH = 760;
const LABELS = 190;
const PLOT = 500;
const TOP = 44;
const BAR = 11;
const GROUP = 4 * BAR;

const SERIES = [
  { name: 'Mondrian', color: '#d55e00', of: (each: Comparison): number => each.mondrian.cold },
  { name: 'Cubewright', color: '#0072b2', of: (each: Comparison): number => each.cubewright.cold },
  { name: 'Plain SQL', color: '#999999', of: (each: Comparison): number => each.sql },
];

/** The cold times as bars. Each query has its own scale, on which its slowest bar fills the width. */
export function chart(comparisons: readonly Comparison[]): string {
  const height = TOP + comparisons.length * GROUP;
  const legend = SERIES.flatMap(({ name, color }, index) => [
    `<rect x="${LABELS + 110 * index}" y="14" width="${BAR}" height="${BAR}" fill="${color}"/>`,
    `<text x="${LABELS + 110 * index + 16}" y="24">${name}</text>`,
  ]);
  const groups = comparisons.flatMap((comparison, row) => {
    const top = TOP + row * GROUP;
    const slowest = Math.max(...SERIES.map(({ of }) => of(comparison)));
    const bars = SERIES.flatMap(({ color, of }, index) => {
      const width = Math.max(1, Math.round((PLOT * of(comparison)) / slowest));
      const y = top + index * BAR;
      return [
        `<rect x="${LABELS}" y="${y}" width="${width}" height="${BAR - 1}" fill="${color}"/>`,
        `<text x="${LABELS + width + 4}" y="${y + BAR - 2}" font-size="10">${figure(of(comparison))} ms</text>`,
      ];
    });
    return [`<text x="${LABELS - 8}" y="${top + 2 * BAR - 2}" text-anchor="end">${comparison.name}</text>`, ...bars];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="12">`,
    '<title>Cold times on PostgreSQL. Each query has its own scale.</title>',
    `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    ...legend,
    ...groups,
    '</svg>\n',
  ].join('\n');
}
