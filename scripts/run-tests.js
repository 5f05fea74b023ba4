// Runs the Node tests and the browser tests side by side.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';

const exitCodeOf = async (child) => (await once(child, 'close'))[0];

const inBrowser = exitCodeOf(spawn('npm run test:browser', { shell: true, stdio: 'inherit' }));
const node = spawn('npm run test:node 2>&1', { shell: true, stdio: ['ignore', 'pipe', 'inherit'] });

// The browser's progress bar redraws its lines, so Node's report waits until the end.
const [report, ...exitCodes] = await Promise.all([text(node.stdout), exitCodeOf(node), inBrowser]);
process.stdout.write(report);
process.exitCode = exitCodes.every((code) => code === 0) ? 0 : 1;
