/** Both outcomes lead back, so no case ends. */
export const endless = {
  format: 'wsp-workflow',
  version: 2,
  steps: [{ id: 'watch' }, { id: 'act' }],
  flows: [{ from: 'act', to: 'watch' }],
  decisions: [
    {
      id: 'alarm',
      after: ['watch'],
      outcomes: [
        { id: 'yes', next: ['act'] },
        { id: 'no', next: ['watch'] },
      ],
    },
  ],
  users: [{ id: 'ada', steps: ['watch', 'act'] }],
};
