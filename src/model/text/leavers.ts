import type { LeaverWithAccess } from '../leavers.ts';
import { counted, listed, PERSON } from './sentences.ts';

/** "2 people have left but still hold access", without a full stop. */
export function leaversSentence(leavers: readonly LeaverWithAccess[]): string {
  const [has, is, holds] = leavers.length === 1 ? ['has', 'is', 'holds'] : ['have', 'are', 'hold'];
  const states = [
    leavers.some(({ reason }) => reason === 'left') && `${has} left`,
    leavers.some(({ reason }) => reason === 'disabled') && `${is} inactive`,
  ];
  return `${counted(leavers.length, PERSON)} ${states.filter(Boolean).join(' or ')} but still ${holds} access`;
}

export const describePerson = ({ id, name }: { id: string; name?: string }): string =>
  name && name !== id ? `${name} (${id})` : id;

export const leaverLine = (leaver: LeaverWithAccess): string =>
  `${describePerson(leaver)} holds ${listed(leaver.holds, 8)}, though ${leaver.cause}`;
