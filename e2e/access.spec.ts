import {
  chooseFromMenu,
  downloaded,
  expect,
  expectVerdict,
  exportWorkflow,
  importFile,
  openWorkflow,
  test,
} from './support/app.ts';
import { expectAccessible } from './support/axe.ts';
import { chips } from './support/canvas.ts';
import { notifications, workflowMenu } from './support/workflows.ts';

const payments = {
  version: 2,
  name: 'Payments',
  steps: [{ id: 'Request' }, { id: 'Approve' }, { id: 'Pay' }],
  flows: [
    { from: 'Request', to: 'Approve' },
    { from: 'Approve', to: 'Pay' },
  ],
  roles: [
    { id: 'Manager', steps: ['Request', 'Approve'] },
    { id: 'Treasury', steps: ['Pay'] },
  ],
  users: [
    { id: 'Ada', roles: ['Manager', 'Treasury'] },
    { id: 'Ben', roles: ['Manager'], manager: 'Ada' },
    { id: 'Cy', roles: ['Treasury'] },
  ],
  constraints: [{ id: 'sod', type: 'different', steps: ['Approve', 'Pay'] }],
};

const concerns = (page) => page.getByRole('group', { name: 'Concerns' });

test('a separation is made static, and its breaches are accepted or cleaned up', async ({ page }) => {
  await openWorkflow(page, payments);
  await page.getByRole('tab', { name: 'Risks' }).click();
  const conflicts = page.getByRole('region', { name: 'Access conflicts' });
  await conflicts.getByRole('button', { name: 'Approve and Pay' }).click();
  await expect(conflicts).toContainText('AdaApprove through Manager; Pay through Treasury');
  await conflicts.getByRole('switch', { name: 'Nobody may even hold both' }).check();
  await expect(concerns(page)).toContainText('1 breach');
  await expect(chips(page)).toHaveText('≠ holder');
  await page.getByRole('tab', { name: 'Rules' }).click();
  await expect(page.getByRole('listbox', { name: 'Rules' })).toContainText(
    'different people. Nobody may even hold both.',
  );

  await page.getByRole('tab', { name: 'Permissions' }).click();
  const cell = page.getByRole('gridcell', { name: 'Ben, Pay:' });
  await expect(cell).toHaveAccessibleName(/Would be a breach: also holds Approve$/);
  await cell.click();
  await expect(cell).toHaveText('Breach');
  await expect(notifications(page)).toContainText('Breach: Ben now holds both Approve and Pay');
  await expectAccessible(page);

  await conflicts.getByRole('button', { name: 'Accept Ben' }).click();
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('button', { name: 'Accept' })).toBeDisabled();
  await dialog.getByLabel('What covers it').fill('Reviewed monthly');
  await dialog.getByRole('button', { name: 'Accept' }).click();
  await expect(concerns(page)).toContainText('1 breach');

  await conflicts.getByRole('button', { name: 'Clean up' }).click();
  await expect(dialog).toContainText('AdaRevoke the role TreasuryEnds access to Pay, and to nothing else.');
  await expect(dialog).toContainText('Nobody becomes a key person');
  await expectAccessible(page, '[role=dialog]');
  const csv = await downloaded(page, () => dialog.getByRole('button', { name: 'Download as CSV' }).click());
  expect(String(csv)).toContain('Ada,Ada,,Role,Treasury');
  await dialog.getByRole('button', { name: 'Apply 1 revocation' }).click();
  await expect(concerns(page)).not.toContainText('breach');
  await expectVerdict(page, 'satisfiable');

  await notifications(page).getByRole('button', { name: 'Undo' }).click();
  const { users, constraints } = await exportWorkflow(page);
  expect(users[0].roles).toEqual(['Manager', 'Treasury']);
  expect(constraints[0]).toMatchObject({
    static: true,
    accepted: [{ user: 'Ben', note: 'Reviewed monthly' }],
  });
});

test('whoever may start a case that cannot finish is counted beside a green verdict', async ({ page }) => {
  const boss = { id: 'boss', type: 'reports-to', steps: ['Request', 'Approve'], depth: 1 };
  await openWorkflow(page, { ...payments, constraints: [boss] });
  await expectVerdict(page, 'satisfiable');
  await concerns(page).getByRole('button', { name: '1 gets stuck' }).click();
  await expect(page.getByRole('region', { name: 'Who gets stuck' })).toContainText(
    'AdaHas no manager, and Approve needs one',
  );
});

test('the edit that turns the verdict red can be taken back, and a fix owns up to its conflict', async ({
  page,
}) => {
  const rules = [
    { ...payments.constraints[0], static: true },
    { id: 'own', type: 'same', steps: ['Request', 'Pay'], enabled: false },
  ];
  const users = [{ id: 'Ada', roles: ['Manager'] }, { id: 'Ben', roles: ['Manager'] }, payments.users[2]];
  await openWorkflow(page, { ...payments, users, constraints: rules });
  await expectVerdict(page, 'satisfiable');
  await page.getByRole('tab', { name: 'Rules' }).click();
  await page.getByRole('main').getByText('by the same person').click();
  await page.getByRole('switch', { name: 'In force' }).check();
  await expectVerdict(page, 'unsatisfiable');

  const fixes = page.getByRole('region', { name: 'Fixes' }).getByRole('button');
  await expect(fixes.first()).toHaveText('Authorise Cy for Request');
  await expect(fixes.last()).toContainText(
    /Weakens a control(Ada|Ben|Cy) would hold both Approve and Pay, which nobody may/,
  );
  const back = page.getByRole('region', { name: 'It worked before your last change' });
  await expect(page.getByRole('button', { name: /^Switch off/ })).toHaveCount(1);
  await back.getByRole('button', { name: /^Undo/ }).click();
  await expectVerdict(page, 'satisfiable');
});

test('what changed is told against a stored workflow, a file and an import', async ({ page }) => {
  const strict = { ...payments, constraints: [{ ...payments.constraints[0], static: true }] };
  await openWorkflow(page, strict);
  await openWorkflow(page, { ...payments, name: 'Looser', constraints: [] });
  await workflowMenu(page, 'What changed?');
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('button', { name: 'Payments' }).click();
  await expect(dialog.getByRole('region', { name: 'Weakened controls' })).toContainText(
    'different people” was removed',
  );
  await expect(dialog.getByRole('region', { name: 'Consequences' })).toContainText(
    'falls from 2 to 1 person',
  );
  await expectAccessible(page, '[role=dialog]');

  await dialog.getByRole('button', { name: 'Choose another' }).click();
  const choose = (text) =>
    dialog
      .getByLabel('File to compare with')
      .setInputFiles({ name: 'old.json', mimeType: 'text/plain', buffer: Buffer.from(text) });
  await choose('{"format": "wsp-workflow"');
  await expect(dialog.getByRole('alert')).toContainText('Could not open old.json');
  await choose(JSON.stringify({ format: 'wsp-workflow', ...payments, users: payments.users.slice(0, 2) }));
  await expect(dialog.getByRole('region', { name: 'People' })).toContainText('Cy joined.');
  await dialog.getByRole('button', { name: 'Done' }).click();

  await chooseFromMenu(page, /^Workflow:/, 'Payments');
  await importFile(page, 'staff.csv', 'Id,Name,Roles\nDi,Di,Manager; Treasury\n');
  await expect(dialog.getByRole('region', { name: 'Consequences' })).toContainText(
    '1 new breach, making 2: Di holds both Approve and Pay',
  );
});
