// The browser tests, in Firefox.
import { chromeLauncher } from '@web/test-runner';
import puppeteer from 'puppeteer-core';
import config from '../web-test-runner.config.js';
import { firefoxPath } from './browser.js';
import { scratchFolder } from './site.js';

/** The browser is to reach nothing but this machine. */
const offline = {
  'app.normandy.enabled': false,
  'app.update.auto': false,
  'app.update.disabledForTesting': true,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disabled': true,
  'toolkit.telemetry.enabled': false,
  'toolkit.telemetry.unified': false,
};

/**
 * Firefox shows a downloaded PDF or SVG in a new tab, in front of the tests' own. That one then gets hardly any
 * animation frames, and every later test crawls.
 */
const quietDownloads = {
  'browser.download.alwaysOpenPanel': false,
  'browser.download.dir': scratchFolder(),
  'browser.download.folderList': 2,
  'browser.download.viewableInternally.enabledTypes': '',
  'pdfjs.disabled': true,
};

const extraPrefsFirefox = { ...offline, ...quietDownloads };
const launchOptions = {
  browser: 'firefox',
  executablePath: firefoxPath(),
  extraPrefsFirefox,
  // No test looks at requests, and each page makes hundreds.
  networkEnabled: false,
};

// Real mouse and keys go to the page in front, so the files run one at a time.
export default { ...config, browsers: [chromeLauncher({ puppeteer, launchOptions, concurrency: 1 })] };
