import { packageBuild } from '../../tsup.base.ts';
import { packedBuild } from './tsup.packed.ts';

export default [
  packageBuild({ entry: ['src/bin.ts', 'src/index.ts'], clean: ['!types/**', '!packed.*'] }),
  packedBuild,
];
