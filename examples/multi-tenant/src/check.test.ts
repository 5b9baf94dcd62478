import { expect, onTestFinished, test, vi } from 'vitest';

test('each tenant sees its own chart', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  await import('./check.ts');
  expect(log).toHaveBeenCalledWith('Each tenant sees its own chart.');
});
