import { expect } from 'vitest';

// Loading the solver for every other test file would only cost time.
if (/test[\\/](solver|analysis)[\\/]/.test(expect.getState().testPath))
  await import('./solver-invariants.ts');
