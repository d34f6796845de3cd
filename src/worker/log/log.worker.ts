import { expose } from 'comlink';
import { createAuditor } from './auditor.ts';

expose(createAuditor());
