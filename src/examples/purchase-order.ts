import { emptyWorkflow, type Workflow } from '../model/workflow.ts';
import { person, step } from './parts.ts';

/**
 * After the purchase order in the paper's introduction. Moving Ben to Finance hands the order to
 * Operations; moving Dev there as well leaves no department that can both order and acknowledge.
 */
export const purchaseOrder: Workflow = {
  ...emptyWorkflow('Purchase order'),
  version: 2,
  steps: [
    step('order', 'Raise order', 0, 0),
    step('approve', 'Approve spend', 608, 0),
    step('receive', 'Acknowledge goods', 304, 216),
    step('invoice', 'Raise invoice', 608, 432),
    step('pay', 'Send payment', 0, 432),
  ],
  flows: [
    { from: 'approve', to: 'receive' },
    { from: 'receive', to: 'invoice' },
  ],
  decisions: [
    {
      id: 'amount',
      name: 'How much?',
      after: ['order'],
      outcomes: [
        { id: 'small', name: 'Up to 10,000', next: ['receive'] },
        { id: 'large', name: 'More', next: ['approve'] },
      ],
      position: { x: 368, y: 24 },
    },
    {
      id: 'match',
      name: 'Invoice correct?',
      after: ['invoice'],
      outcomes: [
        { id: 'yes', name: 'Yes', next: ['pay'] },
        { id: 'no', name: 'No', next: ['invoice'] },
      ],
      position: { x: 368, y: 456 },
    },
  ],
  levels: [{ id: 'department', name: 'Department' }],
  units: [
    { id: 'buying', name: 'Buying', level: 'department' },
    { id: 'operations', name: 'Operations', level: 'department' },
    { id: 'finance', name: 'Finance', level: 'department' },
  ],
  roles: [
    { id: 'clerk', name: 'Goods clerk', steps: ['receive'] },
    { id: 'buyer', name: 'Buyer', steps: ['order'], inherits: ['clerk'] },
    { id: 'accountant', name: 'Accountant', steps: ['approve', 'invoice', 'pay'] },
  ],
  users: [
    person('Ada Okafor', 'buying', 'buyer'),
    person('Ben Lindqvist', 'buying', 'clerk'),
    person('Chloe Martin', 'operations', 'buyer'),
    person('Dev Raman', 'operations', 'clerk'),
    person('Elena Rossi', 'finance', 'accountant'),
    person('Farid Haddad', 'finance', 'accountant'),
  ],
  constraints: [
    {
      id: 'c1',
      type: 'different',
      steps: ['order', 'receive'],
      note: 'Nobody confirms the delivery of their own order.',
    },
    {
      id: 'c2',
      type: 'same',
      level: 'department',
      steps: ['order', 'receive'],
      note: 'Only the department that ordered can tell whether the right goods came.',
    },
    { id: 'c3', type: 'different', steps: ['invoice', 'pay'], note: 'Four eyes on every payment.' },
    {
      id: 'c4',
      type: 'different',
      level: 'department',
      steps: ['order', 'pay'],
      note: 'No department pays for its own orders.',
    },
    {
      id: 'c5',
      type: 'different',
      steps: ['approve', 'invoice'],
      note: 'Whoever approved a large order does not also book its invoice.',
    },
  ],
};
