import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import sirv from 'sirv';
import { chooseFromMenu, expect, expectVerdict, exportWorkflow, openWorkflow, test } from './support/app.ts';
import { expectOpen, notifications, pin, workflowMenu } from './support/workflows.ts';

/** A second host for the build, at an origin of its own. */
async function serve(intercept) {
  const serveFile = sirv('dist/web', { dev: true });
  const server = createServer((request, response) => {
    const body = intercept(request.url);
    if (body) response.writeHead(200, { 'content-type': 'text/javascript' }).end(body);
    else serveFile(request, response);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    stop: () => server.close().closeAllConnections(),
  };
}

test('the page asks only for its own files, and its policy stops anything else', async ({
  page,
  context,
  baseURL,
}) => {
  const requests = [];
  context.on('request', (request) => requests.push(request.url()));
  await page.addInitScript(() => {
    window.violations = [];
    addEventListener('securitypolicyviolation', (event) => window.violations.push(event.effectiveDirective));
  });
  await page.reload();
  await chooseFromMenu(page, 'Examples', 'High-value payment');
  await expectOpen(page, 'High-value payment');
  for (const tab of await page.getByRole('tab').all()) await tab.click();
  await openWorkflow(page, await exportWorkflow(page));
  await workflowMenu(page, 'All workflows');
  await expect(page.getByRole('dialog')).toBeVisible();
  expect(requests.length).toBeGreaterThan(5);
  expect(requests.filter((url) => !url.startsWith(baseURL))).toEqual([]);
  expect(await page.evaluate(() => window.violations)).toEqual([]);

  const reached = [];
  const elsewhere = await serve((path) => void reached.push(path));
  await page.evaluate(async (url) => {
    await fetch(url, { mode: 'no-cors' }).catch(() => {});
    await Object.assign(new Image(), { src: url })
      .decode()
      .catch(() => {});
    document.head.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' }));
  }, elsewhere.url);
  elsewhere.stop();
  await expect
    .poll(() => page.evaluate(() => window.violations))
    .toEqual(['connect-src', 'img-src', 'script-src-elem']);
  expect(reached).toEqual([]);
});

test('the first screen loads at most 270 kB of gzipped JavaScript', async ({ page, context, baseURL }) => {
  await expectVerdict(page, 'satisfiable');
  await page.goto('about:blank');
  const scripts = new Set<string>();
  context.on('request', (request) => request.url().endsWith('.js') && scripts.add(request.url()));
  // The search for who gets stuck starts once the page is idle, so its worker alone is left out.
  const planWhenAnalystLoads = context
    .waitForEvent('request', (request) => request.url().includes('analysis.worker'))
    .then(() => pin(page, 'Raise order').count());
  await page.goto(baseURL, { waitUntil: 'networkidle' });
  expect(await planWhenAnalystLoads).toBe(1);
  const counted = [...scripts].filter((url) => !url.includes('analysis.worker'));
  const sizes = counted.map((url) => gzipSync(readFileSync(url.replace(baseURL, 'dist/web/'))).length);
  expect(counted.join()).toContain('solver.worker');
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(270_000);
});

test.describe('with the service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('an update waits to be asked and keeps the work, and the page then works offline', async ({
    page,
  }) => {
    let release = 1;
    const host = await serve(
      (path) => path === '/sw.js' && `${readFileSync('dist/web/sw.js')}\n// ${release}`,
    );
    await page.goto(host.url);
    await page.waitForFunction(() => navigator.serviceWorker.controller);

    release++;
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await expect(notifications(page)).toContainText('A new version');
    await pin(page, 'Raise order').click();
    await Promise.all([
      page.waitForEvent('load'),
      notifications(page).getByRole('button', { name: 'Update' }).click(),
    ]);
    await expect(pin(page, 'Raise order')).toHaveAttribute('aria-pressed', 'true');

    host.stop();
    await page.reload();
    await expectVerdict(page, 'satisfiable');
    await chooseFromMenu(page, 'Examples', 'New supplier');
    await expectVerdict(page, 'unsatisfiable');
  });
});
