import { packageBuild } from '../../tsup.base.ts';

export default packageBuild({
  // An entry gets a file of its own, and a bundler drops whole files. So the formats come without the evaluator.
  entry: ['src/index.ts', 'src/internal.ts', 'src/format/compile-format.ts', 'src/format/split-styled.ts'],
});
