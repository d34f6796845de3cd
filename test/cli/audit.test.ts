import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { purchaseOrder } from '../../src/examples/purchase-order.ts';
import { builtCli } from '../support/built-cli.ts';

const { folder, foureyes } = builtCli();
const files = {
  order: JSON.stringify(purchaseOrder),
  broken: 'Case,Activity,User\n1,order,ada\n1,receive,ada\n2,pay,ben',
  odd: 'Ticket,Activity,User\n<i>\u001b,order,ada\n<i>\u001b,GR,ada\n<i>\u001b,pay,robot',
};
beforeAll(() => Object.entries(files).forEach(([name, text]) => writeFileSync(join(folder, name), text)));

test('gives a line of JSON a log, and goes on past a bad one', () => {
  const { stdout, status } = foureyes('audit order odd gone - --json', files.broken);
  expect(
    stdout
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { file: 'odd', error: expect.stringContaining('no column is known to hold the case') },
    { file: 'gone', error: 'there is no such file' },
    {
      file: '-',
      cases: 2,
      violations: [{ case: '1' }],
      unauthorised: expect.arrayContaining([{ case: '2', step: 'pay', user: 'ben' }]),
    },
  ]);
  expect(status).toBe(2);
});

test('calls a log that it could not judge in full inconclusive', () => {
  const { stdout, status } = foureyes('audit order odd --column case=Ticket');
  expect([stdout.split('\n')[0], status]).toEqual([expect.stringContaining('odd: Inconclusive'), 0]);
  expect(stdout).toContain('No step for 1 activity, with 1 event\n      GR (1)');
});

test('takes corrections, and writes the log into the report as text', () => {
  const { stdout, status } = foureyes(
    'audit order odd --column case=1 --activity GR=receive --system robot --to html',
  );
  expect(status).toBe(1);
  expect(stdout).toContain('Broken in &lt;i&gt;');
  expect(stdout).toContain('1 system account left out');
  expect(stdout).not.toContain('\u001b');
});
