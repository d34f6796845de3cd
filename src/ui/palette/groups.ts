import type { Command } from '../../state/view/commands.ts';

const ORDER: Command['group'][] = ['Diagram', 'People', 'Edit', 'Workflow', 'Export', 'View', 'Examples'];

export function inGroups(commands: readonly Command[]): { group: string; members: Command[] }[] {
  return ORDER.map((group) => ({
    group,
    members: commands.filter((command) => command.group === group),
  })).filter(({ members }) => members.length > 0);
}
