// `cubewright query` and all that it imports, as one script. `src/start/packed-command.ts` runs it, and says why.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import type { Options } from 'tsup';

type Plugin = NonNullable<Options['esbuildPlugins']>[number];

const manifestOf = (folder: string) => JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
/** The drivers are the user's to choose. The two libraries load code of their own as they run. */
const OUTSIDE = ['jiti', 'read-excel-file', ...Object.keys(manifestOf('../dialects').peerDependencies)];

/** Each command imports its work when it runs. */
const onlyQuery: Plugin = {
  name: 'only query',
  setup(build) {
    build.onResolve({ filter: /^\.\./ }, ({ kind, importer }) => {
      const isOfOther = kind === 'dynamic-import' && /[\\/]commands[\\/](?!query\.ts)/.test(importer);
      return isOfOther ? { external: true } : undefined;
    });
  },
};

/** A package finds its files and its drivers from where it is installed. */
const ownUrls: Plugin = {
  name: 'own URLs',
  setup(build) {
    build.onLoad({ filter: /[\\/]packages[\\/][^\\/]+[\\/]dist[\\/].*\.js$/ }, ({ path }) => {
      const { name } = manifestOf(path.replace(/[\\/]dist[\\/].*/, ''));
      return { contents: readFileSync(path, 'utf8').replaceAll('import.meta.url', `urlOfPackage("${name}")`) };
    });
  },
};

/** The packed libraries' licences ask that their notices go with them. */
const notices: Plugin = {
  name: 'notices',
  setup(build) {
    build.onEnd(({ metafile }) => {
      const inputs = Object.keys(metafile?.inputs ?? {});
      const folders = new Set(inputs.flatMap((path) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
      writeFileSync('dist/packed.licenses.md', [...folders].sort().map(noticeOf).join('\n'));
    });
  },
};

function noticeOf(folder: string): string {
  const { name, version, license, author } = manifestOf(folder);
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  const text = file ? readFileSync(`${folder}/${file}`, 'utf8') : `${license}, by ${author?.name ?? author}\n`;
  return `# ${name} ${version}\n\n${text}`;
}

export const packedBuild: Options = {
  entry: { packed: 'src/main.ts' },
  format: 'cjs',
  target: 'node20',
  minifyWhitespace: true,
  noExternal: [/./],
  esbuildPlugins: [onlyQuery, ownUrls, notices],
  esbuildOptions(options) {
    options.external = OUTSIDE;
    options.metafile = true;
    options.logOverride = { 'ignored-bare-import': 'silent' };
    options.define = { 'import.meta.url': 'urlOfCommand' };
    // A script that is run from a code cache cannot use `import()`.
    options.supported = { 'dynamic-import': false };
  },
};
