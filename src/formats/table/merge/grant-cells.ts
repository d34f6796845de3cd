import { groupBy } from '../../../model/group-by.ts';
import { labelOf, type Workflow } from '../../../model/workflow.ts';
import { isError } from '../cells/damage.ts';
import { readMark } from '../cells/marks.ts';
import { isDistinguishedName, partsOfName } from '../cells/paths.ts';
import { hasListSeparator, readList, readReference, type Reference } from '../cells/references.ts';
import { cached } from '../collections.ts';
import { columnsOf, type Field, GRANT_FIELDS } from '../fields.ts';
import { isPlural, withoutPrefix } from '../guess/headings.ts';
import { distinctValues, type Table } from '../sheet.ts';
import { fold } from '../words.ts';
import type { Catalogue } from './catalogue.ts';
import type { MergeNotices } from './merge-notices.ts';

// What Export-Csv writes for a list that was not joined into text.
export const UNEXPANDED = /^(Microsoft\.ActiveDirectory\.|System\.(Object|String)\[\]|System\.Collections\.)/;

/** The names of the roles and steps in a table's cells. Reading them creates nothing. */
export class GrantCells {
  readonly lists: Record<'roles' | 'steps' | 'inherits', (row: string[]) => string[]>;
  private readonly groupNames = new Map<string, string>();
  private readonly columns: number[];
  private mentioned?: Set<string>;

  constructor(
    private readonly workflow: Workflow,
    private readonly table: Table,
    private readonly fields: readonly Field[],
    known: Record<'roles' | 'steps', Catalogue>,
    private readonly notices: MergeNotices,
  ) {
    this.columns = [...GRANT_FIELDS, 'inherits' as const].flatMap((field) => columnsOf(fields, field));
    this.tellGroupsApart();
    this.lists = {
      roles: this.listReader('roles', known.roles),
      steps: this.listReader('steps', known.steps),
      inherits: this.listReader('inherits', known.roles),
    };
  }

  readonly roleNamed = cached((text): Reference =>
    isDistinguishedName(text)
      ? { name: this.groupNames.get(fold(text)) ?? groupName(text) }
      : readReference(text),
  );

  /** Whether a cell of the row's grants has lost its value. */
  isDamaged(row: string[]): boolean {
    return this.columns.some((column) => row[column] && (isError(row[column]) || /^\?\?/.test(row[column])));
  }

  /** The names of what a row grants. */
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
        const system = row[this.fields.indexOf('system')];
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
    return this.fields[column].endsWith('-mark');
  }

  isUnexpanded(column: number): boolean {
    return this.table.rows.some((row) => UNEXPANDED.test(row[column] ?? ''));
  }

  /** Gives the items that a row lists in the columns of one meaning. */
  private listReader(field: Field, catalogue: Catalogue): (row: string[]) => string[] {
    const readers = columnsOf(this.fields, field).map((column) => this.columnReader(column, catalogue));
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
    const cells = columnsOf(this.fields, 'roles').flatMap((column) => [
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
