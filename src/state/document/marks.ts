/** Leaves `foureyes:edit` or `foureyes:verdict` (once painted) on the performance timeline, for benchmarks. */
export function mark(moment: 'edit' | 'verdict'): void {
  // Only the latest is kept, since the timeline has no limit.
  performance.clearMarks(`foureyes:${moment}`);
  performance.mark(`foureyes:${moment}`);
}
