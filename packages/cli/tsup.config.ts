import { packageBuild } from '../../tsup.base.ts';

export default packageBuild({ entry: ['src/bin.ts', 'src/index.ts'] });
