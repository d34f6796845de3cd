import { counted, PERSON } from '../../../model/text/sentences.ts';
import type { Notice } from '../../shared/imported.ts';

type Topic = [severity: Notice['severity'], text: (n: number) => string];

/** Everything a merge can have to say, in the order in which it is said. */
const TOPICS = {
  joiners: ['info', (n) => `${counted(n, 'joiner')}: new to the workflow.`],
  movers: ['info', (n) => `${counted(n, 'mover')}: now in another unit.`],
  removed: ['warning', (n) => `${counted(n, 'leaver')} removed: not in the table, or no longer active.`],
  absent: ['warning', (n) => `${counted(n, 'possible leaver')} kept: in the workflow, but not in the table.`],

  renamed: ['warning', (n) => `${counted(n, 'id')} with a new name. Check that it is still the same person.`],
  sharedEmail: [
    'warning',
    (n) =>
      `${counted(n, 'e-mail address')} shared between ids. One person with two accounts defeats separation of duty.`,
  ],
  lookalikes: ['warning', (n) => `${counted(n, 'joiner')} may be in the workflow already, under another id.`],
  spellings: ['warning', (n) => `${counted(n, 'id')} spelt in more than one way, each read as one person.`],
  repeated: [
    'warning',
    (n) => `${counted(n, 'name')} on several rows, each read as one person for lack of an id.`,
  ],
  systems: [
    'warning',
    (n) =>
      `${counted(n, 'id')} in several clients, systems or domains, each read as one person with the roles of all.`,
  ],
  rounded: ['warning', (n) => `${counted(n, 'id')} rounded by a spreadsheet. Export the column as text.`],
  unmatchedSteps: ['warning', (n) => `${counted(n, 'step')} not found in the workflow, and left out.`],
  otherName: [
    'warning',
    (n) =>
      `${counted(n, { one: 'step or role', many: 'steps or roles' })} matched by id, but named differently.`,
  ],
  revoked: [
    'warning',
    (n) =>
      `Grants taken from ${counted(n, { one: 'person or role', many: 'people or roles' })}: the table does not list them.`,
  ],
  unpinned: ['warning', (n) => `${counted(n, 'pin')} released, as the person is removed.`],
  teams: ['warning', (n) => `${counted(n, 'one-team rule')} lost a member.`],
  pinnedWithoutGrant: [
    'warning',
    (n) => `${counted(n, 'step')} pinned to someone who may not perform it. A plan grants nothing.`,
  ],
  twoUnits: [
    'warning',
    (n) => `${counted(n, PERSON)} listed in several units, and placed only where those agree.`,
  ],
  similarUnits: [
    'warning',
    (n) => `${counted(n, 'unit')} spelt in more than one way. Rules take each spelling for a different unit.`,
  ],
  unplaced: [
    'warning',
    (n) => `${counted(n, PERSON)} not fully placed, and so barred from steps with a rule at that level.`,
  ],
  holders: [
    'warning',
    (n) => `${counted(n, 'unit')} made to hold older units that the table does not place at the new level.`,
  ],
  noId: ['warning', (n) => `${counted(n, 'row')} without an id left out.`],
  shortRows: [
    'warning',
    (n) => `${counted(n, 'row')} shorter than the headings. The missing cells count as empty.`,
  ],
  unknownStatus: ['warning', (n) => `${counted(n, 'row')} with a blank or unknown status, read as active.`],
  unreadStatus: [
    'warning',
    (n) =>
      `${counted(n, 'unused column')} may give the status of accounts. Until one is read so, all count as active.`,
  ],
  unknownMarks: ['warning', (n) => `${counted(n, 'cell')} with neither yes nor no in it, read as no.`],
  unexpanded: [
    'warning',
    (n) =>
      `${counted(n, 'row')} with a type name in place of the groups. In PowerShell, export MemberOf with -join ';'.`,
  ],
  otherSheets: ['warning', (n) => `${counted(n, 'other sheet')} not read.`],
  partlyInactive: [
    'warning',
    (n) => `${counted(n, PERSON)} both active and inactive. Only the active rows count.`,
  ],
  inactiveTaken: ['warning', (n) => `${counted(n, 'inactive or expired row')} taken as if active.`],

  inactive: ['info', (n) => `${counted(n, 'disabled, suspended or inactive account')} left out.`],
  expired: ['info', (n) => `${counted(n, 'expired assignment')} left out.`],
  notBegun: ['info', (n) => `${counted(n, 'assignment')} left out as not yet valid.`],
  notPeople: ['info', (n) => `${counted(n, 'row')} left out as not about a person.`],
  namesakes: [
    'info',
    (n) => `${counted(n, 'unit name')} in more than one place. Each place is a unit of its own.`,
  ],
  namesakeGroups: ['info', (n) => `${counted(n, 'group')} with the name of another, kept apart by location.`],
  inferred: ['info', (n) => `${counted(n, 'unit')} found by name, as the table lacks a wider level.`],
  granted: [
    'info',
    (n) =>
      `New grants for ${counted(n, { one: 'existing person or role', many: 'existing people or roles' })}.`,
  ],
  pinned: ['info', (n) => `${counted(n, 'step')} pinned.`],
  newSteps: ['info', (n) => `${counted(n, 'step')} created.`],
  newRoles: ['info', (n) => `${counted(n, 'role')} created.`],
  newLevels: ['info', (n) => `${counted(n, 'level')} added.`],
  otherLevel: ['info', (n) => `${counted(n, 'column')} read as a level of another name.`],
} satisfies Record<string, Topic>;

export type TopicName = keyof typeof TOPICS;

export interface Finding extends Notice {
  topic: TopicName;
  count: number;
}

const MOST_DETAILS = 1000;
const LONGEST_DETAIL = 400;

/** What a merge has to say. Everything is counted; the first thousand of each kind are listed. */
export class MergeNotices {
  private readonly found = new Map<TopicName, { count: number; details: string[] }>();

  add(topic: TopicName, detail: string): void {
    const entry = this.found.get(topic) ?? { count: 0, details: [] };
    this.found.set(topic, entry);
    if (++entry.count > MOST_DETAILS) return;
    entry.details.push(detail.length > LONGEST_DETAIL ? `${detail.slice(0, LONGEST_DETAIL)}…` : detail);
  }

  findings(): Finding[] {
    return (Object.keys(TOPICS) as TopicName[]).flatMap((topic) => {
      const entry = this.found.get(topic);
      if (!entry) return [];
      const [severity, text] = TOPICS[topic];
      const unlisted = entry.count - entry.details.length;
      const details = unlisted
        ? [...entry.details, `and ${unlisted.toLocaleString('en')} more`]
        : entry.details;
      return [{ topic, severity, count: entry.count, text: text(entry.count), details }];
    });
  }
}

export const describePerson = ({ id, name }: { id: string; name?: string }): string =>
  name && name !== id ? `${name} (${id})` : id;
