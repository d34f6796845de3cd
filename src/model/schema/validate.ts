import { InputError } from '../input-error.ts';
import { assertWithinLimits } from './limits.ts';
import { assertReferences } from './references.ts';
import { FORMAT } from './schema.ts';
import { assertStructure } from './structure.ts';
import { assertFitsVersion, LATEST_VERSION, toLatestVersion, withLowestVersion } from './versions.ts';
import { emptyWorkflow, LISTS, type Workflow } from '../workflow.ts';

/**
 * The one way in for all loaded data. Returns it as a workflow, with missing lists made empty,
 * or throws an InputError for the first fault. It repairs nothing.
 */
export function validateWorkflow(data: unknown): Workflow {
  if (typeof data !== 'object' || data === null || !('format' in data) || data.format !== FORMAT) {
    throw new InputError('format', `this is not a workflow file, which has "format": "${FORMAT}"`);
  }
  if ('version' in data && typeof data.version === 'number' && data.version > LATEST_VERSION) {
    throw new InputError(
      'version',
      `version ${data.version} is newer than this Foureyes, which reads up to version ${LATEST_VERSION}; update Foureyes`,
    );
  }
  const given = toLatestVersion(data) as Partial<Workflow>;
  assertWithinLimits(given);
  assertStructure(given);
  assertFitsVersion(given, (data as Partial<Workflow>).version!);
  const workflow = { ...emptyWorkflow(), ...given };
  for (const list of LISTS) workflow[list] ??= [];
  assertReferences(workflow);
  return withLowestVersion(workflow);
}
