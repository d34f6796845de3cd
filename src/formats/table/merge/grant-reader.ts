import { groupBy } from '../../../model/group-by.ts';
import { InputError } from '../../../model/input-error.ts';
import { assertCount } from '../../../model/schema/limits.ts';
import { labelOf, type Workflow } from '../../../model/workflow.ts';
import { isError } from '../cells/damage.ts';
import { readMark } from '../cells/marks.ts';
import { isDistinguishedName, partsOfName } from '../cells/paths.ts';
import { hasListSeparator, readList, readReference, type Reference } from '../cells/references.ts';
import type { TableChoices } from '../choices.ts';
import { cached } from '../collections.ts';
import { columnsOf, type Field, GRANT_FIELDS } from '../fields.ts';
import { isPlural, withoutPrefix } from '../guess/headings.ts';
import { assertTableLimit } from '../read/collector.ts';
import { columnLabel, distinctValues, type Table } from '../sheet.ts';
import { fold } from '../words.ts';
import type { MergeNotices } from './merge-notices.ts';
import { Catalogue } from './catalogue.ts';
import { RoleSystems } from './role-systems.ts';

/** Gives the ids that a row lists or marks. */
type RowReader = (row: string[], number: number) => string[];

// What Export-Csv writes for a list that was not joined into text.
const UNEXPANDED = /^(Microsoft\.ActiveDirectory\.|System\.(Object|String)\[\]|System\.Collections\.)/;

/** Turns the cells that name steps and roles into ids, creating what is new. */
export class GrantReader {
  readonly steps: Catalogue;
  readonly roles: Catalogue;
  readonly systems: RoleSystems;
  readonly stepsIn: RowReader;
  readonly rolesIn: RowReader;
  readonly inheritedIn: RowReader;
  /** Whether the table speaks of this step or role, so that its absence from a row means "no". */
  readonly coversStep: (id: string) => boolean;
  readonly coversRole: (id: string) => boolean;
  private readonly groupNames = new Map<string, string>();
  private readonly lists: Record<'roles' | 'steps' | 'inherits', (row: string[]) => string[]>;
  private readonly columns: number[];
  private mentioned?: Set<string>;
  private grants = 0;

  constructor(
    private readonly workflow: Workflow,
    private readonly table: Table,
    private readonly choices: TableChoices,
    private readonly notices: MergeNotices,
  ) {
    const { fields } = choices;
    this.steps = new Catalogue('step', workflow.steps, notices);
    this.roles = new Catalogue('role', workflow.roles, notices);
    this.columns = [...GRANT_FIELDS, 'inherits' as const].flatMap((field) => columnsOf(fields, field));
    this.tellGroupsApart();
    this.lists = {
      roles: this.listReader('roles', this.roles),
      steps: this.listReader('steps', this.steps),
      inherits: this.listReader('inherits', this.roles),
    };
    const rolesIn = (row: string[]) => this.lists.roles(row).map(this.roleNamed);
    this.systems = new RoleSystems(workflow, table, fields.indexOf('system'), rolesIn, this.roles, notices);
    const [readRoles, coversRole] = this.reader(this.roleId, 'roles', 'role-mark');
    [this.rolesIn, this.coversRole] = [readRoles, (id) => coversRole(id) && this.systems.covers(id)];
    [this.stepsIn, this.coversStep] = this.reader(this.stepId, 'steps', 'step-mark');
    [this.inheritedIn] = this.reader(this.roleId, 'inherits');
  }

  readonly stepId = cached((text): string | undefined => {
    const reference = readReference(text);
    const found = this.steps.find(reference);
    if (found !== undefined) return found;
    if (!this.choices.createSteps) return void this.notices.add('unmatchedSteps', reference.name);
    assertCount('steps', this.workflow.steps.length + this.steps.created.length + 1, '');
    return this.steps.create(reference);
  });

  private readonly roleNamed = cached((text): Reference =>
    isDistinguishedName(text)
      ? { name: this.groupNames.get(fold(text)) ?? groupName(text) }
      : readReference(text),
  );

  private readonly roleInSystem = cached((system) =>
    cached((text) => {
      if (!system) return this.role(this.roleNamed(text));
      const id = this.role(this.systems.qualify(this.roleNamed(text), system));
      this.systems.ofRoles.set(id, system);
      return id;
    }),
  );

  private readonly roleId = (text: string, row?: string[]) =>
    this.roleInSystem((row && this.systems.systemIn(row)) ?? '')(text);

  /** Whether a cell of the row's grants has lost its value. */
  isDamaged(row: string[]): boolean {
    return this.columns.some((column) => row[column] && (isError(row[column]) || /^\?\?/.test(row[column])));
  }

  /** The names of what a row grants. Unlike reading the row, this creates nothing. */
  namesIn(row: string[]): string[] {
    const marked = this.columns.filter((column) => this.isMarks(column) && readMark(row[column] ?? ''));
    return [
      ...this.lists.roles(row).map((text) => this.roleNamed(text).name),
      ...[
        ...this.lists.steps(row),
        ...marked.map((column) => withoutPrefix(this.table.headings[column])),
      ].map((text) => readReference(text).name),
    ];
  }

  /** Whether any row, counted or not, or any heading names the role or step. */
  mentions(name: string): boolean {
    if (!this.mentioned) {
      const names = new Set(
        this.columns.map((column) => readReference(withoutPrefix(this.table.headings[column])).name),
      );
      for (const row of this.columns.length > 0 ? this.table.rows : []) {
        const system = this.systems.systemIn(row);
        for (const text of this.lists.steps(row)) names.add(readReference(text).name);
        for (const text of this.lists.roles(row)) {
          const role = this.roleNamed(text).name;
          names.add(role).add(system ? `${role} (${system})` : role);
        }
      }
      this.mentioned = new Set([...names].map(fold));
      // A cell may give an id where the workflow shows a name.
      for (const item of [...this.workflow.roles, ...this.workflow.steps]) {
        if (this.mentioned.has(fold(item.id))) this.mentioned.add(fold(labelOf(item)));
      }
    }
    return this.mentioned.has(fold(name));
  }

  private isMarks(column: number): boolean {
    return this.choices.fields[column].endsWith('-mark');
  }

  role(reference: Reference): string {
    assertTableLimit('roles', this.roles.created.length);
    return this.roles.find(reference) ?? this.roles.create(reference);
  }

  private reader(
    idOf: (text: string, row?: string[]) => string | undefined,
    listField: keyof GrantReader['lists'],
    markField?: Field,
  ) {
    const { table, notices } = this;
    const listed = columnsOf(this.choices.fields, listField);
    const unexpanded = listed.filter((column) => this.isUnexpanded(column));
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
      const found = this.lists[listField](row).flatMap((text) => idOf(text, row) ?? []);
      if (unexpanded.some((column) => UNEXPANDED.test(row[column] ?? '')))
        notices.add('unexpanded', `row ${number}`);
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
    const listsAll = listed.length > unexpanded.length;
    return [read, (id: string) => listsAll || covered.has(id)] as const;
  }

  private isUnexpanded(column: number): boolean {
    return this.table.rows.some((row) => UNEXPANDED.test(row[column] ?? ''));
  }

  /** Gives the items that a row lists in the columns of one meaning. */
  private listReader(field: Field, catalogue: Catalogue): (row: string[]) => string[] {
    const readers = columnsOf(this.choices.fields, field).map((column) =>
      this.columnReader(column, catalogue),
    );
    return readers.length === 1 ? readers[0] : (row) => readers.flatMap((read) => read(row));
  }

  private columnReader(column: number, catalogue: Catalogue): (row: string[]) => string[] {
    const knows = (text: string) => catalogue.knows(readReference(text));
    let alone: Set<string> | undefined;
    const standsAlone = (text: string) =>
      knows(text) || (alone ??= distinctValues(this.table, column)).has(text);
    // Under "Roles" a comma separates; under "Role" it is part of a name, unless the parts also stand alone.
    const atCommas =
      isPlural(this.table.headings[column]) &&
      !this.table.rows.some((row) => hasListSeparator(row[column] ?? ''));
    const itemsIn = cached((cell) => {
      if (!cell || UNEXPANDED.test(cell)) return [];
      const parts = readList(cell, true);
      const known = [readList(cell, false), [cell]].find((names) => names.every(knows));
      return known ?? (parts.length > 1 && parts.every(standsAlone) ? parts : readList(cell, atCommas));
    });
    return (row) => itemsIn(row[column] ?? '');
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
