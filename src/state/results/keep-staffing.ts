import type { Staffing } from '../../model/workflow.ts';
import { useDocument } from '../document/document.ts';
import { useKeptStaffing } from '../document/kept-staffing.ts';
import { useVerdict } from './verdict.ts';

export const staffingKey = ({ plan, exceptions = [] }: Staffing) =>
  JSON.stringify([[...plan], exceptions.map(({ step, user, when }) => [step, user, [...when]])]);

/** Has the staffing on show stored whenever it changes. A workflow's first answer is not, so opening writes nothing. */
export function keepShownStaffing(): void {
  let last: { opened: number; text: string } | undefined;
  useVerdict.subscribe(({ verdict, plan, exceptions }, before) => {
    if (verdict !== 'satisfiable' || !plan || (plan === before.plan && verdict === before.verdict)) return;
    const { opened } = useDocument.getState();
    const staffing = { plan, exceptions };
    const text = staffingKey(staffing);
    if (last?.opened === opened && last.text !== text) useKeptStaffing.setState({ staffing });
    last = { opened, text };
  });
}
