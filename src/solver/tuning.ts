/** Tests change this, so that small workflows go through what only hard ones otherwise reach. */
export const tuning = {
  /** Most workflows are decided sooner than this, and are spared the search for cliques, bounds and symmetry. */
  conflictsBeforeBounds: 100,
};
