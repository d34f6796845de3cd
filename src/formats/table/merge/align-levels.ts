import { addLevel } from '../../../model/edits/levels.ts';
import { labelOf, type Level, type Workflow } from '../../../model/workflow.ts';
import { usualDepth } from '../guess/headings.ts';
import { fold } from '../words.ts';
import type { MergeNotices } from './merge-notices.ts';

/** Finds or adds the workflow's level for each of the table's, and gives their depths. */
export function alignLevels(before: Workflow, names: readonly string[], notices: MergeNotices) {
  const matches = matchInOrder(before.levels, names);
  let workflow = before;
  let depth = 0;
  const depths = names.map((name, i) => {
    const { levels } = workflow;
    const nextMatch = matches.slice(i).find(Boolean);
    const end = nextMatch ? levels.indexOf(nextMatch) : levels.length;
    const usual = usualDepth(name);
    const usualAt = (at: number) => usualDepth(labelOf(levels[at]));
    if (matches[i]) depth = end;
    else while (depth < end && (usualAt(depth) ?? Infinity) < (usual ?? -1)) depth++;
    // Two names that are both usual and differ are two levels; an unusual one may be any.
    if (matches[i] || (depth < end && (usual === undefined || usualAt(depth) === undefined))) {
      const label = labelOf(levels[depth]);
      if (fold(label) !== fold(name)) notices.add('otherLevel', `${name} as ${label}`);
    } else {
      workflow = addLevel(workflow, name, depth).workflow;
      notices.add('newLevels', name);
    }
    return depth++;
  });
  return { workflow, depths };
}

function matchInOrder(levels: readonly Level[], names: readonly string[]): (Level | undefined)[] {
  let rest = levels;
  return names.map((name) => {
    const usual = usualDepth(name);
    const level =
      rest.find((level) => fold(labelOf(level)) === fold(name)) ??
      rest.find(
        (level) =>
          fold(level.id) === fold(name) || (usual !== undefined && usualDepth(labelOf(level)) === usual),
      );
    if (level) rest = rest.slice(rest.indexOf(level) + 1);
    return level;
  });
}
