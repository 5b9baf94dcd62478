import { build } from 'vite';
import { packageBuild } from '../../tsup.base.ts';

export default packageBuild({
  // After the handler, whose build empties `dist`.
  onSuccess: async () => {
    await build({ configFile: 'vite.config.ts' });
  },
});
