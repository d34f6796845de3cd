import { analysisJobs } from './analysis-jobs.ts';
import { serveJobs } from '../rpc/serve-jobs.ts';

serveJobs(analysisJobs);
