// Usage: peak-memory.js FILE. Prints the greatest resident size of a process that reads it, and its processor time.
import { readFileSync } from 'node:fs';
import { readOverlay } from '../../src/formats/index.js';

const { tally } = await readOverlay(readFileSync(process.argv[2]));
const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
const seconds = (userCPUTime + systemCPUTime) / 1e6;
console.log(JSON.stringify({ placed: tally.placed, peak: maxRSS * 1024, seconds }));
