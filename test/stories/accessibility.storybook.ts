// Needs `npm run build:storybook` first.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import axe from 'axe-core';
import { openFolder, settle } from '../support/page.js';

const BUILT = 'storybook-static';
const { entries } = JSON.parse(readFileSync(`${BUILT}/index.json`, 'utf8'));
const stories = Object.values(entries).filter(({ type }) => type === 'story');

/** Runs in the page. Goes to a story as Storybook's sidebar does, and gives its status once it has played. */
function visit(storyId) {
  const channel = globalThis.__STORYBOOK_ADDONS_CHANNEL__;
  return new Promise((resolve) => {
    channel.on('storyFinished', (story) => story.storyId === storyId && resolve(story.status));
    channel.emit('setCurrentStory', { storyId, viewMode: 'story' });
  });
}

/** Runs in the page. Puppeteer's own wait for the network never ends once a request has been abandoned. */
async function untilLoaded() {
  do {
    performance.clearResourceTimings();
    await new Promise((resolve) => setTimeout(resolve, 300));
  } while (performance.getEntriesByType('resource').length > 0);
}

async function faultsOf(page, scheme) {
  await page.$eval('html', ({ style }, value) => (style.colorScheme = value), scheme);
  await settle(page);
  const { violations } = await page.evaluate(() =>
    globalThis.axe.run('#storybook-root', { resultTypes: ['violations'] }),
  );
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`));
}

// One page shows them all, since loading Storybook takes longer than checking a story.
it(`axe finds nothing in any of the ${stories.length} stories, light or dark`, async () => {
  assert.ok(stories.length > 0);
  // The add-on's own run of axe would get in the way of this one.
  const page = await openFolder(BUILT, { path: 'iframe.html?globals=a11y.manual:!true' });
  page.setDefaultTimeout(60_000);
  await page.waitForSelector('.sb-show-nopreview');
  await page.evaluate(axe.source);
  const faults = [];
  for (const { id } of stories) {
    assert.equal(await page.evaluate(visit, id), 'success', id);
    await page.waitForSelector('.sb-show-main #storybook-root > *');
    await page.evaluate(untilLoaded);
    for (const scheme of ['light', 'dark'])
      faults.push(...(await faultsOf(page, scheme)).map((fault) => `${id}, ${scheme}, ${fault}`));
  }
  assert.deepEqual(faults, []);
});
