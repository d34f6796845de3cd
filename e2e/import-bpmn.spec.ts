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

const MODEL = `<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL" xmlns:c="urn:engine"><process id="orders">
  <userTask id="raise" name="Raise order" c:candidateGroups="Clerks"/>
  <exclusiveGateway id="amount" name="How much?"/>
  <userTask id="sign" name="Sign" c:candidateGroups="Clerks"><multiInstanceLoopCharacteristics c:collection="signers"/></userTask>
  <endEvent id="end"/>
  <sequenceFlow id="f" sourceRef="raise" targetRef="amount"/>
  <sequenceFlow id="large" name="Large" sourceRef="amount" targetRef="sign"/>
  <sequenceFlow id="small" name="Small" sourceRef="amount" targetRef="end"/>
</process></definitions>`;

test('a model’s gateway and several signers lead to a verdict that a SAT solver can confirm', async ({
  page,
}) => {
  await openWorkflow(page, {
    roles: [{ id: 'Clerks' }],
    users: ['kim', 'raj'].map((id) => ({ id, roles: ['Clerks'] })),
  });
  await importFile(page, 'orders.bpmn', MODEL);
  const preview = page.getByRole('dialog');
  await expect(preview).toContainText('How much?: Large or Small');
  await expect(preview).toContainText('no usable count');
  await preview.getByLabel('How many?').selectOption('3');
  await preview.getByLabel('Different people?').selectOption('Yes');
  await expect(preview).toContainText('must be done by different people');
  await expectAccessible(page, '[role=dialog]');
  await preview.getByRole('button', { name: 'Import', exact: true }).click();

  await expectVerdict(page, 'unsatisfiable');
  const { decisions } = await exportWorkflow(page);
  expect(decisions[0].outcomes[0]).toEqual({
    id: 'large',
    name: 'Large',
    next: ['sign', 'sign-2', 'sign-3'],
  });
  const formula = String(await downloaded(page, () => chooseFromMenu(page, 'Export', 'SAT solver')));
  expect(formula).toMatch(/c step "sign-3" when {"amount":\["large"]}[^]*\np cnf \d+ \d+\n/);

  page.once('filechooser', (chooser) =>
    chooser.setFiles({ name: 'orders.bpmn', mimeType: '', buffer: Buffer.from(MODEL) }),
  );
  const model = String(await downloaded(page, () => chooseFromMenu(page, 'Export', 'original BPMN')));
  expect(model).toContain('Sign (2 of 3) and Sign (3 of 3) must be done by different people.');
});
