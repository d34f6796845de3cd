// What the read stage makes of a BPMN file. It is plain data, so it can cross from a worker.
import type { Notice } from '../shared/imported.ts';

export interface BpmnModel {
  name?: string;
  /** Every task, sub-process and call activity, in the order of the file. */
  activities: Activity[];
  /** The order of work: for each vertex, those that may come next. Vertex `i` is `activities[i]`; the rest are gateways, events and exits. */
  next: number[][];
  separations: Separation[];
  hasAlternatives: boolean;
  /** What there is to say about the file, whichever activities are chosen. */
  notices: Notice[];
}

export interface Activity {
  id: string;
  /** On one line; absent when the file gives none. */
  name?: string;
  kind: ActivityKind;
  documentation?: string;
  /** The names of the roles that may perform it. */
  roles: string[];
  roleSource?: 'assignment' | 'lane' | 'pool' | 'person';
  /** Individuals to whom the engine assigns it. */
  people: string[];
  /** Assignments that are only known when the process runs. */
  expressions: string[];
  /** It, or a sub-process around it, is marked as a loop or as multi-instance. */
  repeats: boolean;
  shape?: DrawnBox;
}

/** The centre and size of an element on one of the file's diagrams. */
export interface DrawnBox {
  diagram: number;
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A four-eyes marking: these activities need different people. */
export interface Separation {
  activities: string[];
  note: string;
}

export interface BpmnChoices {
  /** The ids of the activities that become steps. */
  steps: string[];
  /** Whether steps from an earlier import of this model go, when they are no longer among `steps`. */
  removeMissing: boolean;
}

/** Each kind of activity, in words. */
export const ACTIVITY_KINDS = {
  task: 'task',
  userTask: 'user task',
  manualTask: 'manual task',
  serviceTask: 'service task',
  sendTask: 'send task',
  receiveTask: 'receive task',
  scriptTask: 'script task',
  businessRuleTask: 'business rule task',
  callActivity: 'call activity',
  subProcess: 'sub-process',
  adHocSubProcess: 'ad-hoc sub-process',
  transaction: 'transaction',
} as const;

export type ActivityKind = keyof typeof ACTIVITY_KINDS;

export const isActivityKind = (name: string): name is ActivityKind => Object.hasOwn(ACTIVITY_KINDS, name);

export const isHumanTask = ({ kind }: Activity): boolean =>
  kind === 'task' || kind === 'userTask' || kind === 'manualTask';
