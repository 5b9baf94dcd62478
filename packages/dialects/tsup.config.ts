import { packageBuild } from '../../tsup.base.ts';

export default packageBuild({ entry: ['src/index.ts', 'src/authoring.ts', 'src/internal.ts', 'src/*/index.ts'] });
