// Writes each package's dist/types. One compiler serves all packages, checks nothing (`typecheck` does), and writes
// only the files that a public type leads to, which is several times quicker than a declaration bundler.
import { rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { baseOptions, cachingHost } from './compiler.ts';
import { type Package, publishedPackages, readPackage } from './workspace.ts';

const options = { ...baseOptions(), noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true };
const host = cachingHost(options);

function writeDeclarations({ folder, entryPoints }: Package): void {
  const outDir = join(folder, 'dist/types');
  rmSync(outDir, { recursive: true, force: true });

  const sources = new Set(entryPoints.map(({ source }) => source));
  const program = ts.createProgram([...sources], { ...options, rootDir: join(folder, 'src'), outDir }, host);
  for (const source of sources) {
    const file = program.getSourceFile(source);
    if (!file) throw new Error(`${source} is not a source of ${folder}.`);
    const { diagnostics } = program.emit(file, (path, text) => {
      ts.sys.writeFile(path, text);
      // The scanner passes over `export * as name from`, so that is written as it knows it.
      for (const { fileName } of ts.preProcessFile(text.replace(/^export \* as \w+ /gm, 'export * ')).importedFiles) {
        if (fileName.startsWith('.')) sources.add(resolve(dirname(source), fileName.replace(/\.js$/, '.ts')));
      }
    });
    if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, host));
  }
}

[...publishedPackages(), readPackage('examples/warehouse')].forEach(writeDeclarations);
