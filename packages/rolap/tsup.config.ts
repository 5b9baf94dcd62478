import { packageBuild } from '../../tsup.base.ts';

export default packageBuild({
  entry: [
    'src/index.ts',
    'src/aggregates.ts',
    'src/local-copy/index.ts',
    'src/opentelemetry.ts',
    'src/redis.ts',
    'src/internal.ts',
  ],
});
