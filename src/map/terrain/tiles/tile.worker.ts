import { serveJobs } from '../../../features/terrain/jobs/serve-jobs.js';
import { createJobs } from './tile-jobs.js';

serveJobs(createJobs(), (bitmap) => [bitmap as ImageBitmap]);
