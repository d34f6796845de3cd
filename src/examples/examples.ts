import type { Workflow } from '../model/workflow.ts';
import { purchaseOrder } from './purchase-order.ts';

export interface Example {
  title: string;
  summary: string;
  load: () => Promise<Workflow>;
}

export const examples: readonly Example[] = [
  {
    title: 'Purchase order',
    summary: 'An amount decision, a rework loop and five rules',
    load: () => Promise.resolve(purchaseOrder),
  },
  {
    title: 'High-value payment',
    summary: 'Divisions, departments, teams and roles',
    load: async () => (await import('./bank-payment.ts')).bankPayment,
  },
  {
    title: 'New supplier',
    summary: 'Looks fine, but cannot be staffed',
    load: async () => (await import('./new-supplier.ts')).newSupplier,
  },
  {
    title: 'Insurance claim',
    summary: 'Each route can be staffed, but only with foresight',
    load: async () => (await import('./insurance-claim.ts')).insuranceClaim,
  },
  {
    title: 'Paper, Example 1',
    summary: 'From Crampton, Gagarin, Gutin and Jones',
    load: async () => (await import('./paper.ts')).paperExample1,
  },
  {
    title: 'Paper, Example 2',
    summary: 'The same, with two classes of people',
    load: async () => (await import('./paper.ts')).paperExample2,
  },
  {
    title: 'Paper, 30 steps',
    summary: '300 people and 72 rules from the paper’s generator',
    load: async () => (await import('./paper.ts')).generatedInstance(),
  },
];
