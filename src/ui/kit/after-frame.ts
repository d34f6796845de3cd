/** Runs `work` in the frame after the next, once the tasks that waited for the next one have had their turn. */
export function afterFrame(work: () => void): void {
  requestAnimationFrame(() => setTimeout(() => requestAnimationFrame(work)));
}
