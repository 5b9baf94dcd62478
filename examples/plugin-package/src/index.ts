import { definePlugin } from '@cubewright/udf-sdk';
import { arrow } from './arrow.ts';
import { movingAverage } from './moving-average.ts';
import { recent } from './recent.ts';

export default definePlugin({
  name: 'cubewright-plugin-trends',
  spiVersion: 1,
  functions: [movingAverage, recent],
  cellFormatters: [arrow],
});
