import { expose } from 'comlink';
import { createImporter } from './importer.ts';

expose(createImporter());
