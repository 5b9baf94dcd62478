/** The packages that each package may import. */
const ARROWS = {
  schema: [],
  'mdx-parser': [],
  'udf-sdk': [],
  calc: ['mdx-parser', 'udf-sdk'],
  dialects: [],
  query: ['mdx-parser', 'udf-sdk'],
  infer: ['schema', 'dialects'],
  rolap: ['schema', 'mdx-parser', 'udf-sdk', 'calc', 'dialects', 'query'],
  xmla: ['rolap', 'query', 'mdx-parser'],
  workbench: ['rolap', 'query', 'mdx-parser'],
};
ARROWS.server = Object.keys(ARROWS);
ARROWS.cli = Object.keys(ARROWS);

const BROWSER_PACKAGES = ['schema', 'mdx-parser', 'udf-sdk', 'calc', 'query'];

module.exports = {
  forbidden: [
    ...Object.entries(ARROWS).map(([name, allowed]) => ({
      name: `arrows-of-${name}`,
      severity: 'error',
      from: { path: `^packages/${name}/src/` },
      to: { path: '^packages/', pathNot: `^packages/(${[name, ...allowed].join('|')})/` },
    })),
    {
      name: 'entry-points-only',
      severity: 'error',
      from: { path: '^packages/([^/]+)/' },
      to: { path: '^packages/', pathNot: '^packages/$1/', dependencyTypes: ['local'] },
    },
    {
      name: 'runs-in-a-browser',
      severity: 'error',
      from: { path: `^packages/(${BROWSER_PACKAGES.join('|')})/src/` },
      to: { dependencyTypes: ['core'] },
    },
    {
      name: 'one-model',
      comment: 'A schema is translated into the neutral model once. Nothing else in the engine reads its elements.',
      severity: 'error',
      from: { path: '^packages/rolap/src/', pathNot: '^packages/rolap/src/(translate/|schema-files\\.ts$)' },
      to: { path: '^packages/schema/', pathNot: '^packages/schema/src/internal\\.ts$' },
    },
    {
      name: 'one-model-by-the-back-door',
      comment:
        "The internal entry point has Mondrian 4's elements. Outside the translation it serves for its reader of XML.",
      severity: 'error',
      from: {
        path: '^packages/rolap/src/',
        pathNot: '^packages/rolap/src/(translate/|(settings/xml-tree|internal)\\.ts$)',
      },
      to: { path: '^packages/schema/src/internal\\.ts$' },
    },
    {
      name: 'page-asks-the-api',
      comment: "The page runs in a browser. Of the server's code it knows only the types of the JSON.",
      severity: 'error',
      from: { path: '^packages/workbench/src/page/' },
      to: { pathNot: '^node_modules/|^packages/(mdx-parser/|query/|workbench/src/(page/|api/types\\.ts$))' },
    },
    {
      name: 'page-is-prebuilt',
      severity: 'error',
      from: { path: '^packages/workbench/src/', pathNot: '^packages/workbench/src/page/' },
      to: { path: '^packages/workbench/src/page/' },
    },
    {
      name: 'no-cycles',
      comment: 'Within a layer, types may refer to each other; modules that run may not.',
      severity: 'error',
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    },
    { name: 'no-unresolved', severity: 'error', from: {}, to: { couldNotResolve: true } },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: { path: ['^packages/[^/]+/(dist|test)/', '\\.test\\.ts$', '\\.config\\.ts$'] },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['@cubewright/source', 'import', 'node', 'default', 'types'],
    },
  },
};
