import { writeSvg } from '../../svg/svg.ts';
import { Markup, markup } from '../html.ts';
import type { PartWriter } from '../part.ts';

export const diagramPart: PartWriter = (workflow, findings) => {
  const plan = findings.verdict === 'satisfiable' ? findings.plan : undefined;
  const conflict = findings.verdict === 'unsatisfiable' ? findings.conflict : undefined;
  const svg = writeSvg(workflow, { plan, conflict });
  const caption = [
    'Arrows give the order of work. Labelled lines are rules: solid between people, dashed between units.',
    plan && ' Each card shows who takes the step in the plan.',
    conflict && ' The conflict is in red.',
  ];
  const content = markup`<figure><div class="picture" tabindex="0">${new Markup(svg)}</div><figcaption>${caption}</figcaption></figure>`;
  return { sections: [{ title: 'Diagram', content, layout: 'landscape' }] };
};
