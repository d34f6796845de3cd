import { expose } from 'comlink';
import { arrange, withPositions } from '../../diagram/layout.ts';

const layouts = { all: arrange, missing: withPositions };

export type Layouts = typeof layouts;

expose(layouts);
