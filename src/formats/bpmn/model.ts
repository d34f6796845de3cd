// What the read stage makes of a BPMN file. It is plain data, so it can cross from a worker.
import type { Constraint, Level } from '../../model/workflow.ts';
import type { Notice } from '../shared/imported.ts';
import type { StepReference } from './carried/format.ts';

export interface BpmnModel {
  name?: string;
  /** Every task, sub-process, call activity and start that a person may make, in the order of the file. */
  activities: Activity[];
  order: Order;
  markings: Marking[];
  carried: CarriedRules;
  /** What there is to say about the file, whichever activities are chosen. */
  notices: Notice[];
}

export interface Activity extends Performers {
  id: string;
  /** On one line; absent when the file gives none. */
  name?: string;
  kind: ActivityKind;
  /** The id that the file gives its process. */
  process?: string;
  documentation?: string;
  /** Who does it. A `placeholder` is a plain task that the engine passes through. */
  work: 'human' | 'placeholder' | 'other';
  instances?: Instances;
  /** The id of a called process that is not in the file. */
  callsElsewhere?: string;
  /** A start event with a form. */
  hasForm?: boolean;
  shape?: DrawnBox;
}

export interface Performers {
  /** The roles that may perform it. */
  roles: RoleName[];
  roleSource?: 'assignment' | 'lane' | 'pool';
  /** Individuals who may perform it, beside the roles. */
  people: string[];
  /** The one person to whom the engine gives it. */
  assignee?: string;
  /** Individuals who may not perform it. */
  excluded: string[];
  /** Assignments that are only known when the process runs. */
  expressions: string[];
  /** Lanes of further lane sets, which grant nothing. */
  otherLanes: string[];
}

export interface RoleName {
  name: string;
  /** The pool and lanes around a lane whose name is used elsewhere too. */
  within?: string;
}

/** A multi-instance marker. */
export interface Instances {
  /** Absent when it is only known at run time. */
  count?: number;
  /** What the file says in place of a count. */
  expression?: string;
  isSequential: boolean;
  /** A completion condition may end it before every instance has run. */
  mayEndEarly: boolean;
}

/** How a case moves through the model. Vertex `i` is `activities[i]`; the rest are gateways, events and the like. */
export interface Order {
  /** For each vertex, those that follow: all of them, unless it is a choice. */
  next: number[][];
  choices: Map<number, Choice>;
  /** Where a case begins. */
  start: number;
  /** For each outcome's vertex, those that the same case may take too. Absent if there are too many to work out. */
  together?: Map<number, Set<number>>;
  approximations: Approximation[];
}

/** A point at which a case goes one way or another. Its `next` holds the vertex of each outcome. */
export interface Choice {
  id: string;
  name?: string;
  many: boolean;
  outcomes: { id: string; name: string }[];
  shape?: DrawnBox;
}

/** Something in the model that steps and decisions cannot say. It matters if one of `activities` is a step. */
export interface Approximation {
  text: string;
  activities: number[];
}

/** The centre and size of an element on one of the file's diagrams. */
export interface DrawnBox {
  diagram: number;
  x: number;
  y: number;
  width: number;
  height: number;
}

/** The model says that these activities need different people, or the same one. */
export interface Marking {
  type: 'different' | 'same';
  activities: string[];
  note: string;
}

/** What an earlier export wrote into the tasks. */
export interface CarriedRules {
  levels: readonly Level[];
  rules: CarriedRule[];
}

export interface CarriedRule {
  /** Its own `steps` only hold their places. */
  rule: Constraint;
  steps: StepReference[];
}

export interface BpmnChoices {
  /** The ids of the activities that become steps. */
  steps: string[];
  /** What the user has said about multi-instance activities, by id. */
  instances: Map<string, InstanceChoice>;
  /** Whether the file revises the earlier model with which it shares task ids. Absent: as it seems. */
  isRevision?: boolean;
  /** Whether steps from an earlier import of this model go, when they are no longer among `steps`. */
  removeMissing: boolean;
  /** Whether lanes of one name are one role, wherever they stand. */
  joinLanes: boolean;
  /** Whether the drawing keeps its arrangement even if it is too wide to read at a glance. */
  keepDrawing: boolean;
}

export interface InstanceChoice {
  count?: number;
  needDifferentPeople?: boolean;
}

/** The most steps that one multi-instance activity becomes. */
export const MOST_INSTANCES = 50;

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
  startEvent: 'start',
} as const;

export type ActivityKind = keyof typeof ACTIVITY_KINDS;
