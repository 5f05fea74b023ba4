import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { launchBrowser } from '../../scripts/browser.js';
import { builtModule, serve } from '../../scripts/site.js';

const HTML = '<!doctype html><title>Benchmark</title><body style="margin: 0"></body>';

/** Resident megabytes, canvases included. With one page open, the largest renderer is that page's. */
async function largestRenderer(browser) {
  const session = await browser.target().createCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const ids = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
  const sizes = execFileSync('ps', ['-o', 'rss=', '-p', ids.join()], { encoding: 'utf8' });
  return Math.max(...sizes.trim().split(/\s+/).map(Number)) / 1024;
}

/**
 * Builds the module at the URL `entry` as for release, and calls `use(open)`. Each `open()` gives a fresh, empty
 * page with the module loaded: `call(name, ...args)` runs one of its exports there, and `close()` ends it.
 * `processorMs()` is how long its main thread has worked, which a busy machine disturbs less than the clock.
 */
export async function withBenchPage(entry, use, { width = 1280, height = 800, pixelRatio = 1, files } = {}) {
  // The baselines make maps of their own, with all that OpenLayers gives them.
  const built = await builtModule(fileURLToPath(entry), 'page.js', { isTrimmed: false });
  const site = await serve(built, { files: { 'index.html': HTML, ...files } });
  const browser = await launchBrowser({ protocolTimeout: 600_000 });

  async function open() {
    const context = await browser.createBrowserContext();
    const page = await context.newPage();
    page.on('pageerror', (error) => console.error(error));
    await page.setViewport({ width, height, deviceScaleFactor: pixelRatio });
    await page.goto(site.url);
    const module = await page.evaluateHandle('import("/page.js")');
    const session = await page.createCDPSession();
    await session.send('Performance.enable');
    return {
      page,
      async processorMs() {
        const { metrics } = await session.send('Performance.getMetrics');
        return 1000 * metrics.find(({ name }) => name === 'ThreadTime').value;
      },
      async heapMegabytes() {
        await session.send('HeapProfiler.collectGarbage');
        return (await session.send('Runtime.getHeapUsage')).usedSize / 2 ** 20;
      },
      processMegabytes: () => largestRenderer(browser),
      call: (name, ...args) => module.evaluate((exports, key, values) => exports[key](...values), name, args),
      close: () => context.close(),
    };
  }

  try {
    return await use(open);
  } finally {
    await browser.close();
    site.close();
  }
}
