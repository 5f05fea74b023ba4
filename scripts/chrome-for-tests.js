// How the browser tests start Chrome.
import { chromeLauncher } from '@web/test-runner';
import { browserArguments, browserPath, launchBrowser } from './browser.js';

const UNWANTED_FEATURES = [
  // These start a process for each test file, which then has to compile all the scripts again.
  'BackForwardCache',
  'ProactivelySwapBrowsingInstance',
  'RenderDocument',
  'SpareRendererForSitePerProcess',
  // Parts of Chrome's own window are web pages, which it loads even when it is headless.
  'InitialWebUI',
  'PreloadTopChromeWebUI',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  'WebUIOmniboxPopup',
  'WebUIReloadButton',
];

/** Puppeteer changes the options that it is given, so each browser needs its own. */
const launchOptions = async () => ({
  executablePath: await browserPath(),
  args: [
    ...browserArguments,
    // Without a graphics card Chromium emulates one, which costs a third more processor time than painting directly.
    '--disable-gpu',
    `--disable-features=${UNWANTED_FEATURES}`,
  ],
  // No test looks at requests.
  networkEnabled: false,
});

/**
 * Runs two files at a time, so that one can work while the other waits for a frame. The pages of a browser share its
 * focus, clipboard and storage, so the second page gets a browser of its own, which closes with the first.
 */
export async function chromeForTests() {
  let pageCount = 0;
  async function createPage({ browser }) {
    pageCount += 1;
    if (pageCount === 1) return browser.newPage();
    const another = await launchBrowser(await launchOptions());
    const close = browser.close.bind(browser);
    browser.close = () => Promise.all([close(), another.close()]);
    return another.newPage();
  }
  return chromeLauncher({ launchOptions: await launchOptions(), createPage, concurrency: 2 });
}
