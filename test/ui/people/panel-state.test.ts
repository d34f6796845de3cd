import { expect, test } from 'vitest';
import { select } from '../../../src/state/view/view.ts';
import { choose, keepPeoplePanelInStep, usePanel } from '../../../src/ui/people/panel-state.ts';

keepPeoplePanelInStep();

test.each(['steps', 'decisions', 'rules'])('selecting %s closes the details of a role', (kind) => {
  choose({ kind: 'role', id: 'buyer' });
  expect(usePanel.getState().inspected).toBeDefined();
  select({ [kind]: ['x'] });
  expect(usePanel.getState().inspected).toBeUndefined();
});
