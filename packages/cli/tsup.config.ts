import { packageBuild } from '../../tsup.base.ts';

export default packageBuild({
  entry: ['src/bin.ts', 'src/index.ts'],
  dts: { entry: 'src/index.ts', compilerOptions: { ignoreDeprecations: '6.0' } },
});
