export interface Options {
  /** How long one call may take; by default a minute. `Infinity` sets no limit. */
  timeoutMs?: number;
}

export const DEFAULT_TIMEOUT_MS = 60_000;
