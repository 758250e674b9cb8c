import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { emptyProject, launchChromium, npmInstall, PACKAGES, run, tarball } from './support.js';

/** A name that would add an element to the page if it were not kept as text. */
const LOG = '<b id="injected">&amp;.json';

const project = emptyProject();
const bench = (...args) =>
  run(project, join(project, 'node_modules/.bin/growable-bench'), '--seconds', '0.02', ...args);

before(() => npmInstall(project, ...PACKAGES.filter((name) => name !== 'growable').map(tarball)));

async function open(t, file, options) {
  const page = await (await launchChromium(t)).newPage(options);
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(pathToFileURL(join(project, file)).href);
  assert.deepEqual(requests, [page.url()]);
  return page;
}

test('the installed tool records, replays and advises, and file names stay text', async (t) => {
  const script = `const { array, save } = require('@growable/bench').record([]);
    for (let step = 0; step < 4000; step++) array.unshift(step);
    save(process.argv[1]);`;
  await run(project, 'node', '--eval', script, LOG);
  const advice = (await bench('--trace', LOG, '--structure', 'Deque', '--html', 'trace.html'))
    .split('\n')
    .at(-1);
  assert.match(advice, /^Advice: /);

  const page = await open(t, 'trace.html');
  assert.equal(await page.textContent('.advice'), advice);
  assert.equal(await page.textContent('h3'), `Replaying ${LOG}`);
  assert.equal(await page.locator('#injected').count(), 0);
  assert.equal(await page.locator('.bars i').count(), 4);
});

test('no table is cut off at 1,200 pixels', async (t) => {
  const longestNames = 'double-ended-queue,PaddedArray.typed';
  await bench(
    '--workload',
    'typed-queue,queue',
    '--sizes',
    '1k',
    '--structure',
    longestNames,
    '--html',
    'wide.html',
  );
  const page = await open(t, 'wide.html', { viewport: { width: 1200, height: 800 } });
  const overflows =
    "[...document.querySelectorAll('.scroll')].map((box) => box.scrollWidth > box.clientWidth)";
  assert.deepEqual(await page.evaluate(overflows), [false, false, false, false]);
});

test('the report has charts and tables, and fits a phone in light and in dark', async (t) => {
  await bench(
    '--workload',
    'unshift',
    '--structure',
    'denque,Deque',
    '--sizes',
    '10,10k',
    '--html',
    'sweep.html',
    '--json',
    'sweep.json',
  );
  const { environment, results } = JSON.parse(readFileSync(join(project, 'sweep.json'), 'utf8'));
  assert.equal(environment.peers.denque, '2.1.0');
  assert.deepEqual(
    results.map(({ size }) => size),
    [10, 10_000],
  );

  for (const [colorScheme, text] of [
    ['light', 'rgb(0, 0, 0)'],
    ['dark', 'rgb(255, 255, 255)'],
  ]) {
    const page = await open(t, 'sweep.html', {
      colorScheme,
      viewport: { width: 360, height: 740 },
    });
    assert.equal(await page.locator('svg circle').count(), 6);
    assert.equal(await page.locator('table').count(), 4);
    assert.match(await page.textContent('#overview table'), /10,000 unshifts\s*▲/);
    assert.match(await page.textContent('.overtakes'), /^Deque: /);
    assert.equal(await page.evaluate('document.documentElement.scrollWidth'), 360);
    assert.equal(
      await page.evaluate("getComputedStyle(document.querySelector('svg text')).fill"),
      text,
    );
  }
});

test("--browser runs the user's job in Chromium, through another origin too", async (t) => {
  const code = `import { RingBuffer } from 'fastds';
    export const structures = { fastds: () => new RingBuffer() };
    export const jobs = { 'in<b>': (list, item, random) => (random(2) ? list.push(item) : list.shift()) };`;
  writeFileSync(join(project, 'mine.js'), code);
  const args = [
    '--load',
    'mine.js',
    '--browser',
    '--sizes',
    '100,1k',
    '--seconds',
    '0.02',
    '--json',
    'browser.json',
  ];
  const tool = spawn(join(project, 'node_modules/.bin/growable-bench'), args, { cwd: project });
  t.after(() => tool.kill());
  const ended = once(tool, 'exit');
  const [address] = /http\S+/.exec(await once(tool.stdout, 'data'));

  const { origin } = new URL(address);
  const post = (folder, body) => fetch(`${folder}results`, { method: 'POST', body });
  const refusals = [
    fetch(origin),
    fetch(`${address}mine.js`),
    post(`${origin}/`, '{"error":"x"}'),
    post(address, '{'),
  ];
  assert.deepEqual(
    (await Promise.all(refusals)).map(({ status }) => status),
    [404, 404, 404, 400],
  );

  const page = await (await launchChromium(t)).newPage();
  await page.goto(address.replace('127.0.0.1', 'localhost'));
  assert.equal(await page.evaluate('crossOriginIsolated'), true);
  assert.match(await page.textContent('figcaption', { timeout: 120_000 }), /^For in<b>, /);
  assert.deepEqual(await ended, [0, null]);
  const { environment, results } = JSON.parse(readFileSync(join(project, 'browser.json'), 'utf8'));
  assert.match(environment.runtime, /^Chromium \d+$/);
  assert.equal(results[1].timings.at(-1).contestant, 'fastds');
});
