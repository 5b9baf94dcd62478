import { chromium } from 'playwright-core';
import { programNamed } from './program-named.ts';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

/** Where CUBEWRIGHT_TEST_CHROMIUM is set the browser tests run, and fail if it names no browser. */
export const chromiumPath = process.env.CUBEWRIGHT_TEST_CHROMIUM ?? programNamed(NAMES);

export function launchChromium() {
  // Vitest ends a worker by this signal, and Playwright removes the browser's profile only at an exit.
  process.once('SIGTERM', () => process.exit());
  return chromium.launch({
    executablePath: chromiumPath,
    args: ['--disable-gpu', '--disable-quic'],
    handleSIGTERM: false,
  });
}
