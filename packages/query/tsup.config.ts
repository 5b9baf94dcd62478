import { packageBuild } from '../../tsup.base.ts';

export default packageBuild({
  entry: ['src/index.ts', 'src/xlsx.ts', 'src/internal.ts', 'src/select.ts', 'src/pivot.ts'],
});
