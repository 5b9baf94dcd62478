import { types } from '../../compile/define.ts';
import { inRange } from './bad-argument.ts';
import { defineFormula } from './formula.ts';

const rgb = defineFormula({
  name: 'RGB',
  summary: 'The number of a colour, as FORE_COLOR and BACK_COLOR take it. A part above 255 counts as 255.',
  examples: [{ mdx: 'RGB(255, 128, 0)', gives: '33023' }],
  params: { red: types.integer, green: types.integer, blue: types.integer },
  returns: types.integer,
  compute: ({ red, green, blue }) => part('red', red) + part('green', green) * 0x100 + part('blue', blue) * 0x10000,
});

function part(parameter: string, value: number): number {
  return Math.min(inRange(parameter, value, 0), 255);
}

/** Black, blue, green, cyan, red, magenta, yellow and white, and then their light shades. Blue is the high byte. */
const PALETTE = [
  0x000000, 0x800000, 0x008000, 0x808000, 0x000080, 0x800080, 0x008080, 0xc0c0c0, 0x808080, 0xff0000, 0x00ff00,
  0xffff00, 0x0000ff, 0xff00ff, 0x00ffff, 0xffffff,
];

const qbColor = defineFormula({
  name: 'QBColor',
  summary: "The number of one of QuickBasic's sixteen colours.",
  examples: [{ mdx: 'QBColor(12)', gives: 'RGB(255, 0, 0)' }],
  params: { colour: types.integer.doc('From 0, black, to 15, bright white.') },
  returns: types.integer,
  compute: ({ colour }) => PALETTE[inRange('colour', colour, 0, PALETTE.length - 1)]!,
});

export const colourFunctions = [rgb, qbColor];
