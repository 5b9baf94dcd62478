// npm runs this when it installs from a git URL: it builds the bundle that the root package ships.
// pnpm runs it too, after every install, and has no use for the bundle.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { basename } from 'node:path';

const isPnpm = basename(process.env.npm_execpath ?? '').startsWith('pnpm');
if (!isPnpm && !existsSync('bundle/package.json')) {
  // The settings of an outer `npm install --global` must not reach the inner install.
  const variables = Object.entries(process.env).filter(
    ([name]) => !/^npm_config_(global|prefix|location)$/i.test(name),
  );
  execSync('npx --yes pnpm@10.34.9 run bundle', {
    stdio: 'inherit',
    env: { ...Object.fromEntries(variables), CI: 'true' },
  });
}
