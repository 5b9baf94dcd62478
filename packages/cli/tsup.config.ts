import { packageBuild } from '../../tsup.base.ts';

export default packageBuild({ entry: ['src/bin.ts'], dts: false });
