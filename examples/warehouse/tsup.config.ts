import { readFileSync } from 'node:fs';
import { packageBuild } from '../../tsup.base.ts';

export default packageBuild({
  entry: ['src/index.ts', 'src/create.ts'],
  esbuildPlugins: [
    {
      // The build holds the schema's text, so that it can be bundled elsewhere without the file.
      name: 'inline-schema',
      setup(build) {
        build.onLoad({ filter: /sample-schema\.ts$/ }, () => ({
          contents: `export const sampleSchema = ${JSON.stringify(readFileSync('schema.xml', 'utf8'))};`,
        }));
      },
    },
  ],
});
