// What tables say of people and roles besides their grants, kept so that the next table can be matched.
import { extensionList, extensionText } from './extensions.ts';
import type { Role, User } from './workflow.ts';

/** E-mail addresses, and ids in other systems. */
export const { read: aliasesOf, write: withAliases } = extensionList<{ id: string }, string>(
  'x-aliases',
  (item) => typeof item === 'string',
);

export const { read: titleOf, write: withTitle } = extensionText<User>('x-title');

/** The system that a role was imported from, where the table said. */
export const { read: systemOf, write: withSystem } = extensionText<Role>('x-system');
