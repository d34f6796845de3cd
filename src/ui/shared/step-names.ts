import { labelOf, type Step } from '../../model/workflow.ts';

/** Past this a name is a paragraph, and could make the pattern too large to compile. */
const LONGEST_NAME = 200;

let last = { steps: [] as readonly Step[], names: '', pattern: /(?!)/ };

/** Captures any step's name as whole words, the longest first. It stays the same object while the names do. */
export function namePattern(steps: readonly Step[]): RegExp {
  if (steps === last.steps) return last.pattern;
  const names = steps
    .map(labelOf)
    // A step called "a" cannot be told from the article.
    .filter((name) => name.length <= LONGEST_NAME && !/^[a-z]{0,3}$/.test(name.trim()))
    .sort((a, b) => b.length - a.length)
    .map((name) => name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'))
    .join('|');
  const pattern =
    names === last.names
      ? last.pattern
      : new RegExp(`(?<![\\p{L}\\p{N}])(${names || '(?!)'})(?![\\p{L}\\p{N}])`, 'u');
  last = { steps, names, pattern };
  return pattern;
}
