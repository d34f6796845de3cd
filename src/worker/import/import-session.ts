import { proxy } from 'comlink';
import { openSession } from '../rpc/session.ts';
import type { Importer } from './importer.ts';

export type Contents = Awaited<ReturnType<Importer['read']>>;
export type ImportSession = ReturnType<typeof openImportSession>;

export function openImportSession() {
  const { call, ask, close } = openSession<Importer>(
    new Worker(new URL('./import.worker.ts', import.meta.url), { type: 'module', name: 'import' }),
  );
  const read = (file: File, onProgress: (done: number) => void, encoding?: string) =>
    call<Contents>((importer) => importer.read(file, proxy(onProgress), encoding));
  return { read, ask, close };
}
