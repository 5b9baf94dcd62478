import { expect, onTestFinished, test, vi } from 'vitest';

test.each([
  { example: 'format-mdx', output: /^SELECT\n {2}\[Measures\]\.\[Units\] ON COLUMNS,\n {2}NON EMPTY / },
  { example: 'check-schema', output: /^Line 4: .*summ.* Try "?sum"?\.\nname: Shop\n/ },
  { example: 'memory-cube', output: /^Lyon: 75%\nOslo: 25%$/ },
  { example: 'http-app', output: /^\[\{"city":"Lyon","units":40\}\]$/ },
])('$example', async ({ example, output }) => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  await import(/* @vite-ignore */ `./${example}.ts`);
  expect(log.mock.calls.join('\n')).toMatch(output);
});
