import type { CellFormatter } from '@cubewright/udf-sdk';

export const arrow: CellFormatter = {
  name: 'com.example.trends.Arrow',
  format(value, { locale }) {
    if (typeof value !== 'number') return '';
    const sign = value > 0 ? '▲' : value < 0 ? '▼' : '=';
    return `${sign} ${Math.abs(value).toLocaleString(locale)}`;
  },
};
