import { emptyWorkflow, type Workflow } from '../model/workflow.ts';
import { person, step } from './parts.ts';

/**
 * Either kind of claim can be staffed, but the handler is chosen before its kind is known, and
 * nobody may assess both. Without the first two rules, the plan depends on the route.
 */
export const insuranceClaim: Workflow = {
  ...emptyWorkflow('Insurance claim'),
  version: 2,
  steps: [
    step('open', 'Open the claim', 0, 192),
    step('vehicle', 'Assess the vehicle', 304, 0),
    step('building', 'Assess the building', 304, 384),
    step('settle', 'Agree the settlement', 608, 192),
  ],
  flows: [
    { from: 'vehicle', to: 'settle' },
    { from: 'building', to: 'settle' },
  ],
  decisions: [
    {
      id: 'kind',
      name: 'What is damaged?',
      after: ['open'],
      outcomes: [
        { id: 'car', name: 'A car', next: ['vehicle'] },
        { id: 'house', name: 'A house', next: ['building'] },
      ],
      position: { x: 368, y: 216 },
    },
  ],
  levels: [{ id: 'team', name: 'Team' }],
  units: [
    { id: 'motor', name: 'Motor', level: 'team' },
    { id: 'property', name: 'Property', level: 'team' },
  ],
  roles: [
    { id: 'handler', name: 'Claims handler', steps: ['open', 'settle'] },
    { id: 'engineer', name: 'Motor engineer', steps: ['vehicle'], inherits: ['handler'] },
    { id: 'surveyor', name: 'Surveyor', steps: ['building'], inherits: ['handler'] },
  ],
  users: [
    person('Gita Nair', 'motor', 'engineer'),
    person('Hugo Weber', 'motor', 'engineer'),
    person('Ines Costa', 'property', 'surveyor'),
    person('Jon Eklund', 'property', 'surveyor'),
  ],
  constraints: [
    { id: 'c1', type: 'same', steps: ['open', 'vehicle'], note: 'The customer deals with one handler.' },
    { id: 'c2', type: 'same', steps: ['open', 'building'], note: 'The customer deals with one handler.' },
    { id: 'c3', type: 'same', steps: ['vehicle', 'settle'], note: 'Whoever saw the damage agrees the sum.' },
    { id: 'c4', type: 'same', steps: ['building', 'settle'], note: 'Whoever saw the damage agrees the sum.' },
  ],
};
