import { groupBy } from '../../../model/group-by.ts';
import { InputError } from '../../../model/input-error.ts';
import { assertCount } from '../../../model/schema/limits.ts';
import type { Workflow } from '../../../model/workflow.ts';
import { readMark } from '../cells/marks.ts';
import { isDistinguishedName, partsOfName } from '../cells/paths.ts';
import { hasListSeparator, readList, readReference, type Reference } from '../cells/references.ts';
import type { TableChoices } from '../choices.ts';
import { cached } from '../collections.ts';
import { columnsOf, type Field } from '../fields.ts';
import { isPlural, withoutPrefix } from '../guess/headings.ts';
import { assertTableLimit } from '../read/collector.ts';
import { columnLabel, distinctValues, type Table } from '../sheet.ts';
import { fold } from '../words.ts';
import type { MergeNotices } from './merge-notices.ts';
import { Catalogue } from './catalogue.ts';

/** Gives the ids that a row lists or marks. */
type RowReader = (row: string[], number: number) => string[];

// What Export-Csv writes for a list that was not joined into text.
const UNEXPANDED = /^(Microsoft\.ActiveDirectory\.|System\.(Object|String)\[\]|System\.Collections\.)/;

/** Turns the cells that name steps and roles into ids, creating what is new. */
export class GrantReader {
  readonly steps: Catalogue;
  readonly roles: Catalogue;
  readonly stepsIn: RowReader;
  readonly rolesIn: RowReader;
  readonly inheritedIn: RowReader;
  /** Whether the table speaks of this step or role, so that its absence from a row means "no". */
  readonly coversStep: (id: string) => boolean;
  readonly coversRole: (id: string) => boolean;
  private readonly groupNames = new Map<string, string>();
  private grants = 0;

  constructor(
    private readonly workflow: Workflow,
    private readonly table: Table,
    private readonly choices: TableChoices,
    private readonly notices: MergeNotices,
  ) {
    this.steps = new Catalogue('step', workflow.steps, notices);
    this.roles = new Catalogue('role', workflow.roles, notices);
    this.tellGroupsApart();
    [this.stepsIn, this.coversStep] = this.reader(this.steps, this.stepId, 'steps', 'step-mark');
    [this.rolesIn, this.coversRole] = this.reader(this.roles, this.roleId, 'roles', 'role-mark');
    [this.inheritedIn] = this.reader(this.roles, this.roleId, 'inherits');
  }

  readonly stepId = cached((text): string | undefined => {
    const reference = readReference(text);
    const found = this.steps.find(reference);
    if (found !== undefined) return found;
    if (!this.choices.createSteps) return void this.notices.add('unmatchedSteps', reference.name);
    assertCount('steps', this.workflow.steps.length + this.steps.created.length + 1, '');
    return this.steps.create(reference);
  });

  readonly roleId = cached((text) =>
    this.role(
      isDistinguishedName(text)
        ? { name: this.groupNames.get(fold(text)) ?? groupName(text) }
        : readReference(text),
    ),
  );

  role(reference: Reference): string {
    assertTableLimit('roles', this.roles.created.length);
    return this.roles.find(reference) ?? this.roles.create(reference);
  }

  private reader(
    catalogue: Catalogue,
    idOf: (text: string) => string | undefined,
    listField: Field,
    markField?: Field,
  ) {
    const { table, notices } = this;
    const lists = columnsOf(this.choices.fields, listField).map((column) =>
      this.listReader(column, catalogue, idOf),
    );
    const marked = markField ? columnsOf(this.choices.fields, markField) : [];
    const ids = marked.map((column) => {
      const name = withoutPrefix(table.headings[column]);
      if (name) return idOf(name);
      throw new InputError(
        `column ${column + 1}`,
        'a column of marks needs a heading that says what is marked',
      );
    });
    const markOf = cached(readMark);
    const read: RowReader = (row, number) => {
      const found = lists.flatMap((list) => list(row, number));
      marked.forEach((column, i) => {
        const mark = row[column] ? markOf(row[column]) : false;
        if (mark && ids[i] !== undefined) found.push(ids[i]);
        if (mark === undefined)
          notices.add(
            'unknownMarks',
            `row ${number}, ${columnLabel(table.headings, column)}: ${row[column]}`,
          );
      });
      assertTableLimit('grants', (this.grants += found.length));
      return found;
    };
    const covered = new Set(ids);
    const listsAll = columnsOf(this.choices.fields, listField).some((column) => !this.isUnexpanded(column));
    return [read, (id: string) => listsAll || covered.has(id)] as const;
  }

  private isUnexpanded(column: number): boolean {
    return this.table.rows.some((row) => UNEXPANDED.test(row[column] ?? ''));
  }

  private listReader(
    column: number,
    catalogue: Catalogue,
    idOf: (text: string) => string | undefined,
  ): RowReader {
    const knows = (text: string) => catalogue.knows(readReference(text));
    let alone: Set<string> | undefined;
    const standsAlone = (text: string) =>
      knows(text) || (alone ??= distinctValues(this.table, column)).has(text);
    // Under "Roles" a comma separates; under "Role" it is part of a name, unless the parts also stand alone.
    const atCommas =
      isPlural(this.table.headings[column]) &&
      !this.table.rows.some((row) => hasListSeparator(row[column] ?? ''));
    const idsIn = cached((cell) => {
      const parts = readList(cell, true);
      const known = [readList(cell, false), [cell]].find((names) => names.every(knows));
      const items =
        known ?? (parts.length > 1 && parts.every(standsAlone) ? parts : readList(cell, atCommas));
      return items.flatMap((item) => idOf(item) ?? []);
    });
    return (row, number) => {
      if (!UNEXPANDED.test(row[column] ?? '')) return row[column] ? idsIn(row[column]) : [];
      this.notices.add('unexpanded', `row ${number}`);
      return [];
    };
  }

  /** Approvers in Finance and Approvers in Sales are two groups, and must not become one role. */
  private tellGroupsApart(): void {
    const cells = columnsOf(this.choices.fields, 'roles').flatMap((column) => [
      ...distinctValues(this.table, column),
    ]);
    const names = new Map<string, string>();
    for (const cell of cells.filter(isDistinguishedName)) {
      for (const name of readList(cell, false)) names.set(fold(name), name);
    }
    for (const namesakes of groupBy(names.values(), (name) => fold(groupName(name))).values()) {
      if (namesakes.length < 2) continue;
      for (const name of namesakes) {
        const place = [
          partsOfName(name, 'dc').join('.'),
          ...partsOfName(name, 'ou').reverse(),
          ...partsOfName(name, 'cn').slice(1),
        ];
        this.groupNames.set(fold(name), `${groupName(name)} (${place.filter(Boolean).join('/')})`);
        this.notices.add('namesakeGroups', name);
      }
    }
  }
}

const groupName = (name: string): string => partsOfName(name, 'cn')[0] || name;
