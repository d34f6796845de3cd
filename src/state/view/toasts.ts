import { create } from 'zustand';
import { InputError } from '../../model/input-error.ts';

export interface ToastAction {
  label: string;
  run: () => void;
}

export interface Toast {
  id: number;
  text: string;
  /** A toast with a tone stays until it is dismissed; others go by themselves. */
  tone?: 'error' | 'progress';
  action?: ToastAction;
}

/** Further ones with a tone wait behind these. */
export const MOST_TOASTS_SHOWN = 4;
let lastId = 0;

export const useToasts = create<{ toasts: readonly Toast[] }>(() => ({ toasts: [] }));

export function toast(text: string, options: Pick<Toast, 'tone' | 'action'> = {}): number {
  const id = ++lastId;
  useToasts.setState(({ toasts }) => ({
    toasts: [...toasts.filter((other) => other.text !== text), { id, text, ...options }].filter(
      ({ tone }, i, all) => tone ?? i >= all.length - MOST_TOASTS_SHOWN,
    ),
  }));
  return id;
}

export function dismissToast(id: number): void {
  useToasts.setState(({ toasts }) => ({ toasts: toasts.filter((other) => other.id !== id) }));
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Says what failed and why, as in `toastError('Could not open staff.csv', error)`. */
export function toastError(what: string, error: unknown): void {
  if (!(error instanceof InputError)) console.error(error);
  toast(`${what}: ${messageOf(error)}`, { tone: 'error' });
}
