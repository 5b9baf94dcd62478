import { readFileSync } from 'node:fs';
import { packageBuild } from '../../tsup.base.ts';

const constant = (name: string, file: string): string =>
  `export const ${name} = ${JSON.stringify(readFileSync(file, 'utf8'))};`;

export default packageBuild({
  entry: ['src/index.ts', 'src/create.ts'],
  esbuildPlugins: [
    {
      // The build holds the schemas' texts, so that it can be bundled elsewhere without the files.
      name: 'inline-schema',
      setup(build) {
        build.onLoad({ filter: /sample-schema\.ts$/ }, () => ({
          contents: [constant('sampleSchema', 'schema.xml'), constant('sampleSchema4', 'schema4.xml')].join('\n'),
        }));
      },
    },
  ],
});
