import { InputError } from '../../../model/input-error.ts';
import { assertCount } from '../../../model/schema/limits.ts';
import type { Workflow } from '../../../model/workflow.ts';
import { readMark } from '../cells/marks.ts';
import { readReference, type Reference } from '../cells/references.ts';
import type { TableChoices } from '../choices.ts';
import { cached } from '../collections.ts';
import { columnsOf, type Field } from '../fields.ts';
import { withoutPrefix } from '../guess/headings.ts';
import { assertTableLimit } from '../read/collector.ts';
import { columnLabel, type Table } from '../sheet.ts';
import { Catalogue } from './catalogue.ts';
import { GrantCells, UNEXPANDED } from './grant-cells.ts';
import type { MergeNotices } from './merge-notices.ts';
import { RoleSystems } from './role-systems.ts';

/** Gives the ids that a row lists or marks. */
type RowReader = (row: string[], number: number) => string[];

/** Turns the cells that name steps and roles into ids, creating what is new. */
export class GrantReader {
  readonly steps: Catalogue;
  readonly roles: Catalogue;
  readonly cells: GrantCells;
  readonly systems: RoleSystems;
  readonly stepsIn: RowReader;
  readonly rolesIn: RowReader;
  readonly inheritedIn: RowReader;
  /** Whether the table speaks of this step or role, so that its absence from a row means "no". */
  readonly coversStep: (id: string) => boolean;
  readonly coversRole: (id: string) => boolean;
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
    this.cells = new GrantCells(workflow, table, fields, this, notices);
    const rolesIn = (row: string[]) => this.cells.lists.roles(row).map(this.cells.roleNamed);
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

  private readonly roleInSystem = cached((system) =>
    cached((text) => {
      if (!system) return this.role(this.cells.roleNamed(text));
      const id = this.role(this.systems.qualify(this.cells.roleNamed(text), system));
      this.systems.ofRoles.set(id, system);
      return id;
    }),
  );

  private readonly roleId = (text: string, row?: string[]) =>
    this.roleInSystem((row && this.systems.systemIn(row)) ?? '')(text);

  role(reference: Reference): string {
    assertTableLimit('roles', this.roles.created.length);
    return this.roles.find(reference) ?? this.roles.create(reference);
  }

  private reader(
    idOf: (text: string, row?: string[]) => string | undefined,
    listField: keyof GrantCells['lists'],
    markField?: Field,
  ) {
    const { table, notices } = this;
    const listed = columnsOf(this.choices.fields, listField);
    const unexpanded = listed.filter((column) => this.cells.isUnexpanded(column));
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
      const found = this.cells.lists[listField](row).flatMap((text) => idOf(text, row) ?? []);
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
}
