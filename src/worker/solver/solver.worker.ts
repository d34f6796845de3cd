import { jobs } from './jobs.ts';
import { serveJobs } from '../rpc/serve-jobs.ts';

serveJobs(jobs);
