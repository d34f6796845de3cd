const step = (id: string, name: string) => ({ id, name });

/** Whoever checks a claim must also close it, and no one person may do both kinds of check. */
export const claims = {
  version: 2,
  name: 'Claims',
  steps: [
    step('file', 'File claim'),
    step('quick', 'Quick check'),
    step('full', 'Full review'),
    step('close', 'Close claim'),
  ],
  flows: [
    { from: 'quick', to: 'close' },
    { from: 'full', to: 'close' },
  ],
  decisions: [
    {
      id: 'amount',
      name: 'How much?',
      after: ['file'],
      outcomes: [
        { id: 'small', name: 'Small', next: ['quick'] },
        { id: 'large', name: 'Large', next: ['full'] },
        { id: 'unclear', name: 'Unclear', next: ['file'] },
        { id: 'withdrawn', name: 'Withdrawn' },
      ],
    },
  ],
  users: [
    { id: 'ada', name: 'Ada', steps: ['quick', 'close'] },
    { id: 'ben', name: 'Ben', steps: ['file', 'full', 'close'] },
    { id: 'zoe', name: 'Zoë', steps: ['file'] },
    { id: 'dev', name: 'Dev', steps: ['file'] },
  ],
  constraints: [
    { id: 'c1', type: 'different', steps: ['file', 'close'] },
    { id: 'c2', type: 'same', steps: ['quick', 'close'] },
    { id: 'c3', type: 'same', steps: ['full', 'close'] },
  ],
};
