import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from './workspace.ts';

/** The options that all packages share. Under them, a package sees another through its declarations. */
export function baseOptions(): ts.CompilerOptions {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.base.json'), ts.sys.readFile);
  return {
    ...ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT).options,
    newLine: ts.NewLineKind.LineFeed,
  };
}

/** A host that parses each file once, however many programs read it. */
export function cachingHost(options: ts.CompilerOptions): ts.CompilerHost {
  const host = ts.createCompilerHost(options);
  const files = new Map<string, ts.SourceFile | undefined>();
  return {
    ...host,
    getSourceFile(name, version) {
      if (!files.has(name)) files.set(name, host.getSourceFile(name, version));
      return files.get(name);
    },
  };
}
