import { systemOf } from '../../../model/directory.ts';
import { byId } from '../../../model/queries/lookup.ts';
import type { Workflow } from '../../../model/workflow.ts';
import { isBlank } from '../cells/marks.ts';
import type { Reference } from '../cells/references.ts';
import { getOrAdd } from '../collections.ts';
import type { Table } from '../sheet.ts';
import { fold } from '../words.ts';
import type { Catalogue } from './catalogue.ts';
import type { MergeNotices } from './merge-notices.ts';

/** Clerk in the ledger and Clerk in the canteen are two roles, whether one table has both or two have one each. */
export class RoleSystems {
  /** The system of each role that the table names, by id. */
  readonly ofRoles = new Map<string, string>();
  private readonly all = new Set<string>();
  private readonly byRoleName = new Map<string, Set<string>>();
  private readonly reported = new Set<string>();

  constructor(
    private readonly workflow: Workflow,
    table: Table,
    private readonly column: number,
    rolesIn: (row: string[]) => Reference[],
    private readonly roles: Catalogue,
    private readonly notices: MergeNotices,
  ) {
    for (const row of column < 0 ? [] : table.rows) {
      const system = fold(this.systemIn(row) ?? '');
      if (!system) continue;
      this.all.add(system);
      for (const { name } of rolesIn(row)) getOrAdd(this.byRoleName, fold(name), () => new Set()).add(system);
    }
  }

  systemIn(row: string[]): string | undefined {
    return isBlank(row[this.column] ?? '') ? undefined : row[this.column];
  }

  /** The role's name, with the system's where that is needed to tell it from another. */
  qualify(role: Reference, system: string): Reference {
    const qualified = { name: `${role.name} (${system})` };
    if (role.id !== undefined) return role;
    const owner = this.ownerOf(this.roles.find(role));
    if (owner === fold(system)) return role;
    if (this.roles.knows(qualified) && !this.reported.has(qualified.name)) return qualified;
    if (owner === undefined && this.byRoleName.get(fold(role.name))?.size === 1) return role;
    if (!this.reported.has(qualified.name)) this.notices.add('rolesInSystems', qualified.name);
    this.reported.add(qualified.name);
    return qualified;
  }

  /** A table of some systems takes away no role of another. */
  covers(roleId: string): boolean {
    const owner = this.ownerOf(roleId);
    return this.all.size === 0 || owner === undefined || this.all.has(owner);
  }

  private ownerOf(roleId: string | undefined): string | undefined {
    const role = roleId === undefined ? undefined : byId(this.workflow.roles).get(roleId);
    const system = role && systemOf(role);
    return system && fold(system);
  }
}
