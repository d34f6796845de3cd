// The client against the real runner, over a message channel in place of a worker.
import { expose } from 'comlink';
import { afterEach, expect, test, vi } from 'vitest';
import { emptyWorkflow } from '../../../src/model/workflow.ts';
import { SolverClient, WorkerCrash } from '../../../src/worker/rpc/client.ts';
import { createRunner } from '../../../src/worker/rpc/runner.ts';

const workflow = { ...emptyWorkflow(), users: [{ id: 'ada' }] };
const turn = () => new Promise((resolve) => setTimeout(resolve, 30));
const workers = [];

function connect() {
  const spinner = { turns: 0, starts: 0, done: false };
  const jobs = {
    *spin(_workflow, _input, report) {
      report(++spinner.starts);
      for (; !spinner.done; spinner.turns++) yield;
      return 'spun';
    },
    *names({ users }) {
      yield;
      return users.map(({ id }) => id);
    },
    *fail() {
      yield;
      throw new Error('Broken on purpose');
    },
  };
  const client = new SolverClient(() => {
    const { port1, port2 } = new MessageChannel();
    const worker = Object.assign(port1, {
      isAlive: true,
      terminate: () => ((worker.isAlive = false), port1.close()),
    });
    expose(
      createRunner(jobs, (slice) => worker.isAlive && setImmediate(slice)),
      port2,
    );
    workers.push(worker);
    return worker;
  });
  return { client, spinner };
}

afterEach(() => {
  for (const worker of workers.splice(0)) worker.terminate();
  vi.useRealTimers();
});

test('an endless job reports, lets another through, and ends when cancelled', async () => {
  const { client, spinner } = connect();
  const onReport = vi.fn();
  const endless = client.start('spin', workflow, undefined, onReport);
  expect(await client.start('names', workflow).result).toEqual(['ada']);
  await vi.waitFor(() => expect(onReport).toHaveBeenCalledWith(1));
  client.cancelAll();
  expect(await endless.result).toBeUndefined();
  await client.start('names', workflow).result;
  const { turns } = spinner;
  await turn();
  expect(spinner.turns).toBe(turns);
  expect(workers).toHaveLength(1);
});

test('a paused job rests, and goes on from where it was', async () => {
  const { client, spinner } = connect();
  const job = client.start('spin', workflow);
  await vi.waitFor(() => expect(spinner.starts).toBe(1));
  job.setPaused(true);
  await client.start('names', workflow).result;
  const { turns } = spinner;
  await turn();
  expect(spinner.turns).toBe(turns);
  spinner.done = true;
  job.setPaused(false);
  expect(await job.result).toBe('spun');
  expect(spinner.starts).toBe(1);
});

test('a job that throws rejects, and the worker carries on', async () => {
  const { client } = connect();
  await expect(client.start('fail', workflow).result).rejects.toThrow('Broken on purpose');
  expect(await client.start('names', workflow).result).toEqual(['ada']);
  expect(workers).toHaveLength(1);
});

test.each([
  ['crashes', (worker) => worker.dispatchEvent(new Event('error'))],
  ['stops answering', () => vi.advanceTimersByTime(20_000)],
])('a worker that %s is replaced, and the next gets the whole workflow', async (_, breakDown) => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  const { client } = connect();
  const job = client.start('spin', workflow);
  breakDown(workers[0]);
  await expect(job.result).rejects.toThrow(WorkerCrash);
  expect(workers[0].isAlive).toBe(false);
  expect(await client.start('names', workflow).result).toEqual(['ada']);
});
