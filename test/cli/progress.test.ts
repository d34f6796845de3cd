import { afterEach, expect, test, vi } from 'vitest';
import { withProgress } from '../../src/cli/progress.ts';

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

function shownOn(isTTY, pausesAtMs) {
  const written = [];
  vi.stubGlobal('process', { env: {}, stderr: { isTTY, columns: 20, write: (text) => written.push(text) } });
  const now = vi.spyOn(performance, 'now').mockReturnValue(0);
  withProgress(
    (ms) => `at ${ms} and counting`,
    (watch) => {
      for (const ms of pausesAtMs) {
        now.mockReturnValue(ms);
        watch?.(ms);
      }
    },
  );
  vi.unstubAllGlobals();
  return written.join('').split('\r\u001b[K');
}

test('a long search shows one line on a terminal, cut to its width, and clears it', () =>
  expect(shownOn(true, [500, 1000, 1100, 2000])).toEqual([
    '',
    '1 s: at 1000 and co',
    '2 s: at 2000 and co',
    '',
  ]));

test('a short search, or one without a terminal, shows nothing', () => {
  expect(shownOn(true, [999])).toEqual(['']);
  expect(shownOn(false, [5000])).toEqual(['']);
});
