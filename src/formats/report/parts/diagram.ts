import { wouldTangle } from '../../../diagram/rules/lines.ts';
import { staticRulesOf } from '../../../model/access/conflicts.ts';
import { isSetUp } from '../../../model/queries/set-up.ts';
import { hasDecisions, type Staffing } from '../../../model/workflow.ts';
import { writeSvgPages } from '../../svg/svg.ts';
import { Markup, markup } from '../html.ts';
import type { PartWriter } from '../part.ts';

export const diagramPart: PartWriter = (workflow, findings) => {
  const { plan, exceptions }: Partial<Staffing> = findings.verdict === 'satisfiable' ? findings : {};
  // As on the page, steps that nobody may do yet are not drawn as a conflict.
  const conflict = findings.verdict === 'unsatisfiable' && isSetUp(workflow) ? findings.conflict : undefined;
  const pages = writeSvgPages(workflow, { plan, exceptions, conflict, route: conflict?.route });
  const caption = [
    'Grey arrows give the order of work.',
    hasDecisions(workflow) && ' Diamonds are decisions, and a dashed arrow is a way back.',
    wouldTangle(workflow)
      ? ' The rules are too many to draw, and are listed in their own section.'
      : ' Blue lines are rules: solid between people, dashed between units.',
    !wouldTangle(workflow) &&
      staticRulesOf(workflow).length > 0 &&
      ' “≠ holder” means that nobody may even hold both steps.',
    plan && ' Each card shows who takes the step in the plan.',
    conflict && ' The conflict is in red.',
    conflict?.route && ' The route that fails has heavy arrows.',
  ];
  return {
    sections: pages.map((svg, i) => ({
      title: pages.length === 1 ? 'Diagram' : `Diagram, part ${i + 1} of ${pages.length}`,
      content: markup`<figure><div class="picture" tabindex="0">${new Markup(svg)}</div>${i === 0 && markup`<figcaption>${caption}</figcaption>`}</figure>`,
      layout: 'landscape',
    })),
  };
};
