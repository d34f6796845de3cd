// Apart from convert-table.ts, so that reading the options does not load the importer.
import type { parseOptions } from './command.ts';

export const TABLE_OPTIONS = {
  sheet: { type: 'string' },
  'header-row': { type: 'string' },
  shape: { type: 'string' },
  column: { type: 'string', multiple: true },
  'id-column': { type: 'string' },
  'create-steps': { type: 'boolean' },
  'include-inactive': { type: 'boolean' },
  'remove-leavers': { type: 'boolean' },
  'keep-grants': { type: 'boolean' },
  'replace-grants': { type: 'boolean' },
  reinstate: { type: 'boolean' },
  'match-by': { type: 'string' },
  active: { type: 'string', multiple: true },
  'skip-hidden': { type: 'boolean' },
  encoding: { type: 'string' },
  today: { type: 'string' },
  dates: { type: 'string' },
  mark: { type: 'string', multiple: true },
  static: { type: 'boolean' },
  'remove-rules': { type: 'boolean' },
} as const;

export type TableFlags = ReturnType<typeof parseOptions<typeof TABLE_OPTIONS>>['values'];
