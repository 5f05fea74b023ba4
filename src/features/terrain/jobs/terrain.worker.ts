import { transferables } from '../../../terrain/transfer.js';
import { serveJobs } from './serve-jobs.js';
import { createJobs } from './terrain-jobs.js';

serveJobs(createJobs(), transferables);
