import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT: string = fileURLToPath(new URL('../..', import.meta.url));

interface Manifest {
  name: string;
  version: string;
  exports?: Record<string, string | { '@cubewright/source': string; types: string }>;
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

interface EntryPoint {
  /** What a program imports. */
  specifier: string;
  source: string;
  types: string;
}

export interface Package {
  folder: string;
  manifest: Manifest;
  entryPoints: EntryPoint[];
}

/** The package in a folder, given from the root. */
export function readPackage(path: string): Package {
  const folder = join(ROOT, path);
  const manifest: Manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const entryPoints = Object.entries(manifest.exports ?? {}).flatMap(([subpath, target]) => {
    if (typeof target === 'string') return [];
    const specifier = manifest.name + subpath.slice(1);
    return { specifier, source: join(folder, target['@cubewright/source']), types: join(folder, target.types) };
  });
  return { folder, manifest, entryPoints };
}

/** The published packages, each after those that it depends on. */
export function publishedPackages(): Package[] {
  const packages = readdirSync(join(ROOT, 'packages'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => readPackage(`packages/${name}`));
  const ordered = new Set<Package>();
  function add(dependent: Package): void {
    const { dependencies = {} } = dependent.manifest;
    packages.filter(({ manifest }) => manifest.name in dependencies).forEach(add);
    ordered.add(dependent);
  }
  packages.forEach(add);
  return [...ordered];
}
