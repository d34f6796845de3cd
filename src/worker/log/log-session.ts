import { openSession } from '../rpc/session.ts';
import type { Auditor } from './auditor.ts';

export type LogSession = ReturnType<typeof openLogSession>;

export const openLogSession = () =>
  openSession<Auditor>(
    new Worker(new URL('./log.worker.ts', import.meta.url), { type: 'module', name: 'log' }),
  );
