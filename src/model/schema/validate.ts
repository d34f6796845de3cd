import { InputError } from '../input-error.ts';
import { assertWithinLimits } from './limits.ts';
import { assertReferences } from './references.ts';
import { FORMAT, VERSION } from './schema.ts';
import { assertStructure } from './structure.ts';
import { emptyWorkflow, LISTS, type Workflow } from '../workflow.ts';

/**
 * The one way in for all loaded data. Returns it as a workflow, with missing lists made empty,
 * or throws an InputError for the first fault. It repairs nothing.
 */
export function validateWorkflow(data: unknown): Workflow {
  if (typeof data !== 'object' || data === null || !('format' in data) || data.format !== FORMAT) {
    throw new InputError('format', `this is not a workflow file, which has "format": "${FORMAT}"`);
  }
  if ('version' in data && typeof data.version === 'number' && data.version > VERSION) {
    throw new InputError(
      'version',
      `version ${data.version} is newer than this Foureyes, which reads version ${VERSION}; update Foureyes`,
    );
  }
  const given = data as Partial<Workflow>;
  assertWithinLimits(given);
  assertStructure(given);
  const workflow = { ...emptyWorkflow(), ...given };
  for (const list of LISTS) workflow[list] ??= [];
  assertReferences(workflow);
  return workflow;
}
