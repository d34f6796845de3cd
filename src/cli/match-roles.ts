// `convert --match-role ROLE=GROUP`, which does what the page's Match roles does.
import { type Imported, noticeOf } from '../formats/shared/imported.ts';
import { fold, listSome } from '../formats/table/words.ts';
import { matchRole } from '../model/edits/role-matches.ts';
import { quote } from '../model/input-error.ts';
import { type DirectoryGroup, directoryGroups, likelyGroups } from '../model/queries/directory-groups.ts';
import { counted, PERSON } from '../model/text/sentences.ts';
import { labelOf, type Workflow } from '../model/workflow.ts';
import { UsageError } from './command.ts';

export function matchRoles(workflow: Workflow, flags: readonly string[]): Imported {
  const groups = directoryGroups(workflow);
  const details: string[] = [];
  for (const flag of flags) {
    const [, roleName, kind, groupName] = /^(.+?)=(?:(role|title|unit):)?(.+)$/s.exec(flag) ?? [];
    if (!roleName) throw new UsageError(`--match-role needs ROLE=GROUP, not ${quote(flag)}`);
    const refusal = (reason: string) => new UsageError(`--match-role ${quote(flag)}: ${reason}`);
    const roles = named(workflow.roles, roleName);
    if (roles.length === 0) throw refusal(`no role is called ${quote(roleName)}`);
    if (roles.length > 1)
      throw refusal(`several roles fit; use ${listSome(roles.map(({ id }) => quote(id)))}`);
    const [role] = roles;
    const others = groups.filter((group) => !(group.kind === 'role' && group.id === role.id));
    const found = others.filter((group) => (kind ?? group.kind) === group.kind && isNamed(group, groupName));
    const exact = found.filter(({ id }) => kind && id === groupName);
    const [group, rival] = exact.length > 0 ? exact : found;
    if (rival) throw refusal(`several groups fit; use one of ${spell(found)}`);
    if (!group) {
      const likely = likelyGroups(others)(groupName).map((one) => one.group);
      const hint = likely.length > 0 ? `; try ${spell(likely)}` : '';
      throw refusal(`no role, job title or unit with people is called ${quote(groupName)}${hint}`);
    }
    workflow = matchRole(workflow, role.id, group);
    details.push(`${labelOf(role)}: the ${group.kind} ${group.name}, with ${counted(group.size, PERSON)}`);
  }
  return { workflow, notices: noticeOf('info', 'Roles were matched as follows.', details) };
}

type Named = { id: string; name?: string };

const isNamed = (item: Named, text: string) => item.id === text || fold(labelOf(item)) === fold(text);

function named<Item extends Named>(items: readonly Item[], text: string): Item[] {
  const exact = items.filter(({ id }) => id === text);
  return exact.length > 0 ? exact : items.filter((item) => isNamed(item, text));
}

const spell = (groups: DirectoryGroup[]) => listSome(groups.map(({ kind, id }) => quote(`${kind}:${id}`)));
