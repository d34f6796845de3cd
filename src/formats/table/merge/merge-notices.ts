import { counted, PERSON } from '../../../model/text/sentences.ts';
import type { Notice } from '../../shared/imported.ts';

/** A doubt is a warning of a guess that could change the verdict, and stays with the workflow. */
type Topic = [severity: Notice['severity'] | 'doubt', text: (n: number) => string];

const HOLDER = { one: 'person or role', many: 'people or roles' };

/** Everything a merge can have to say, in the order in which it is said. */
const TOPICS = {
  noSharedId: [
    'doubt',
    () => 'The table has no id in common with the workflow, so anyone in both now counts as two people.',
  ],
  joiners: ['info', (n) => `${counted(n, 'joiner')}: new to the workflow.`],
  movers: ['info', (n) => `${counted(n, 'mover')}: now in another unit.`],
  removed: ['warning', (n) => `${counted(n, 'leaver')} removed: not in the table, or no longer active.`],
  absent: ['warning', (n) => `${counted(n, 'possible leaver')} kept: in the workflow, but not in the table.`],
  leaversWithAccess: [
    'warning',
    (n) =>
      `${counted(n, PERSON)} ${n === 1 ? 'has left or is inactive but still holds' : 'have left or are inactive but still hold'} access.`,
  ],
  heldBack: [
    'warning',
    (n) => `${counted(n, PERSON)} kept out, as another table has them as gone or inactive.`,
  ],
  returned: [
    'warning',
    (n) => `${counted(n, PERSON)} brought back, whom an earlier table had as gone or inactive.`,
  ],

  matched: [
    'warning',
    (n) => `${counted(n, 'new id')} matched to people whom the workflow knows under another.`,
  ],
  sharedId: [
    'doubt',
    (n) =>
      `${counted(n, 'id')} in another column shared between accounts. One person with two accounts defeats separation of duty.`,
  ],
  renamed: ['doubt', (n) => `${counted(n, 'id')} with a new name. Check that it is still the same person.`],
  sharedEmail: [
    'doubt',
    (n) =>
      `${counted(n, 'e-mail address')} shared between ids. One person with two accounts defeats separation of duty.`,
  ],
  lookalikes: ['doubt', (n) => `${counted(n, 'joiner')} may be in the workflow already, under another id.`],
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
  rounded: ['doubt', (n) => `${counted(n, 'id')} rounded by a spreadsheet. Export the column as text.`],
  unmatchedSteps: ['doubt', (n) => `${counted(n, 'step')} not found in the workflow, and left out.`],
  otherName: [
    'doubt',
    (n) =>
      `${counted(n, { one: 'step or role', many: 'steps or roles' })} matched by id, but named differently.`,
  ],
  revoked: ['warning', (n) => `Grants taken from ${counted(n, HOLDER)}: the table does not list them.`],
  keptFromOthers: [
    'warning',
    (n) => `Grants kept for ${counted(n, HOLDER)}: this table does not list them, but another gave them.`,
  ],
  withdrawnByOne: [
    'doubt',
    (n) =>
      `Grants left out for ${counted(n, HOLDER)}: one table gives them, but another has them as excluded or not in force.`,
  ],
  unpinned: ['doubt', (n) => `${counted(n, 'pin')} released, as the person is removed.`],
  teams: ['warning', (n) => `${counted(n, 'one-team rule')} lost a member.`],
  pinnedWithoutGrant: [
    'warning',
    (n) => `${counted(n, 'step')} pinned to someone who may not perform it. A plan grants nothing.`,
  ],
  conditional: [
    'warning',
    (n) => `${counted(n, 'row')} not pinned, as the step's person depends on a decision.`,
  ],
  twoUnits: [
    'doubt',
    (n) => `${counted(n, PERSON)} listed in several units, and placed only where those agree.`,
  ],
  similarUnits: [
    'doubt',
    (n) => `${counted(n, 'unit')} spelt in more than one way. Rules take each spelling for a different unit.`,
  ],
  unplaced: [
    'warning',
    (n) => `${counted(n, PERSON)} not fully placed, and so barred from steps with a rule at that level.`,
  ],
  holders: [
    'doubt',
    (n) => `${counted(n, 'unit')} made to hold older units that the table does not place at the new level.`,
  ],
  noId: ['doubt', (n) => `${counted(n, 'row')} without an id left out.`],
  shortRows: [
    'doubt',
    (n) => `${counted(n, 'row')} shorter than the headings. The missing cells count as empty.`,
  ],
  unknownStatus: [
    'doubt',
    (n) => `${counted(n, 'row')} with a status that is not known to mean active, left out.`,
  ],
  blankStatus: ['doubt', (n) => `${counted(n, 'row')} with a blank status, read as active.`],
  activeButLeft: [
    'doubt',
    (n) => `${counted(n, 'row')} with an active status but a last day that has passed, left out.`,
  ],
  unreadStart: ['doubt', (n) => `${counted(n, 'first day')} that could not be read, taken as past.`],
  century: [
    'doubt',
    (n) => `${counted(n, 'end date')} with a two-digit year, which may mean another century.`,
  ],
  unreadLimit: [
    'doubt',
    (n) =>
      `${counted(n, 'unread column')} may limit access, as a flag, a status or an end date. These people count as active.`,
  ],
  shelved: [
    'doubt',
    (n) => `${counted(n, PERSON)} in a unit for disabled accounts or leavers, read as active.`,
  ],
  unreadIds: ['doubt', (n) => `${counted(n, 'unread column')} may hold ids that tell namesakes apart.`],
  unreadRoles: ['doubt', (n) => `${counted(n, 'unread column')} may hold roles or permissions.`],
  unreadUnits: ['doubt', (n) => `${counted(n, 'unread column')} may hold units.`],
  listRanks: [
    'warning',
    (n) => `${counted(n, 'column')} of ranks in a mailing list or group, not read as business roles.`,
  ],
  rolesInSystems: [
    'doubt',
    (n) => `${counted(n, 'role')} with a namesake in another system, kept apart. Each needs its own steps.`,
  ],
  formulas: [
    'doubt',
    (n) =>
      `${counted(n, 'formula')} with no stored value, which can grant nothing and take no grant away. Open the workbook in a spreadsheet and save it again.`,
  ],
  errors: [
    'doubt',
    (n) =>
      `${counted(n, 'cell')} with an error in place of a value, which can grant nothing and take no grant away.`,
  ],
  lostLetters: [
    'doubt',
    (n) =>
      `${counted(n, 'cell')} with question marks in place of letters, as an ASCII export leaves them. Export again as UTF-8.`,
  ],
  hiddenRows: ['doubt', (n) => `${counted(n, 'hidden row')} read like the others.`],
  unknownManagers: [
    'doubt',
    (n) => `${counted(n, PERSON)} left without a manager, as the one named is unknown.`,
  ],
  unclearManagers: ['doubt', (n) => `${counted(n, PERSON)} left without a manager, as several people fit.`],
  leftManagers: [
    'doubt',
    (n) => `${counted(n, PERSON)} left without a manager, as theirs has left or is inactive.`,
  ],
  managerCircles: [
    'doubt',
    (n) => `${counted(n, 'circle')} of managers. The table's reporting lines in a circle are left out.`,
  ],
  ownManagers: ['warning', (n) => `${counted(n, PERSON)} named as their own manager, and given none.`],
  unknownMarks: ['doubt', (n) => `${counted(n, 'cell')} with neither yes nor no in it, read as no.`],
  unexpanded: [
    'doubt',
    (n) =>
      `${counted(n, 'row')} with a type name in place of the groups. In PowerShell, export MemberOf with -join ';'.`,
  ],
  otherSheets: ['warning', (n) => `${counted(n, 'other sheet')} not read.`],
  partlyInactive: [
    'doubt',
    (n) => `${counted(n, PERSON)} both active and inactive. Only the active rows count.`,
  ],
  inactiveTaken: ['doubt', (n) => `${counted(n, 'inactive or expired row')} taken as if active.`],

  inactive: ['info', (n) => `${counted(n, 'disabled, suspended or inactive account')} left out.`],
  expired: ['info', (n) => `${counted(n, 'expired assignment')} left out.`],
  notBegun: ['info', (n) => `${counted(n, 'assignment')} left out as not yet valid.`],
  withdrawn: ['info', (n) => `${counted(n, 'assignment')} left out as excluded or not in force.`],
  skipped: ['info', (n) => `${counted(n, 'hidden row')} left out.`],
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
  followed: ['info', (n) => `Roles changed for ${counted(n, PERSON)} by their unit or job title.`],
  managers: ['info', (n) => `${counted(n, 'reporting line')} set or changed.`],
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

  private readonly doubted = new Set<TopicName>();

  /** `isDoubt` makes a doubt of a topic that is one only at times. A function is called only if its detail is listed. */
  add(topic: TopicName, text: string | (() => string), isDoubt = false): void {
    if (isDoubt) this.doubted.add(topic);
    const entry = this.found.get(topic) ?? { count: 0, details: [] };
    this.found.set(topic, entry);
    if (++entry.count > MOST_DETAILS) return;
    const detail = typeof text === 'string' ? text : text();
    entry.details.push(detail.length > LONGEST_DETAIL ? `${detail.slice(0, LONGEST_DETAIL)}…` : detail);
  }

  findings(): Finding[] {
    return (Object.keys(TOPICS) as TopicName[]).flatMap((topic) => {
      const entry = this.found.get(topic);
      if (!entry) return [];
      const [kind, text] = TOPICS[topic];
      const severity = kind === 'info' ? 'info' : 'warning';
      const isDoubt = kind === 'doubt' || this.doubted.has(topic);
      const unlisted = entry.count - entry.details.length;
      const details = unlisted
        ? [...entry.details, `and ${unlisted.toLocaleString('en')} more`]
        : entry.details;
      return [{ topic, severity, count: entry.count, text: text(entry.count), details, isDoubt }];
    });
  }
}
