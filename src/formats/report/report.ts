// The audit report: one HTML file with no script and no outside reference, made to be printed and filed.
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { version } from '../../../package.json' with { type: 'json' };
import type { Findings } from '../../model/findings.ts';
import { hasControls } from '../../model/queries/set-up.ts';
import { classNoun, counted, listed, PERSON } from '../../model/text/sentences.ts';
import { decisionsOf, hasDecisions, type Workflow } from '../../model/workflow.ts';
import { writeWorkflowJson } from '../json/workflow-json.ts';
import { headlinesOf, headlineTable, tallyOf } from './headlines.ts';
import { Markup, markup, type Content } from './html.ts';
import type { PartWriter, Section } from './part.ts';
import { accessConflictsPart } from './parts/access-conflicts.ts';
import { basisPart } from './parts/basis.ts';
import { cleanUpPart } from './parts/clean-up.ts';
import { conflictPart } from './parts/conflict.ts';
import { decisionsPart } from './parts/decisions.ts';
import { diagramPart } from './parts/diagram.ts';
import { holdersPart } from './parts/holders.ts';
import { doubtsPart, leaversPart } from './parts/imports.ts';
import { logPart } from './parts/log.ts';
import { risksPart } from './parts/risks.ts';
import { rulesPart } from './parts/rules.ts';
import { stepsPart } from './parts/steps.ts';
import { stuckPart } from './parts/stuck.ts';
import { STYLE } from './style.ts';

/** In the order of their sections, which is also that of findings of equal severity. */
const PARTS: PartWriter[] = [
  accessConflictsPart,
  cleanUpPart,
  conflictPart,
  logPart,
  leaversPart,
  doubtsPart,
  stuckPart,
  risksPart,
  diagramPart,
  decisionsPart,
  rulesPart,
  stepsPart,
  holdersPart,
  basisPart,
];

const VERDICTS = {
  satisfiable: [
    'Satisfiable',
    'Every step can be given to an authorised person with every rule in force met',
    ', whatever is decided on the way',
  ],
  unsatisfiable: [
    'Unsatisfiable',
    'No way of giving the steps to these people meets every rule in force',
    ' on every route, when nobody knows the decisions in advance',
  ],
  unknown: [
    'Unknown',
    'Time ran out before the workflow was decided. It may or may not be possible to staff it',
    '',
  ],
};

/** "Every rule met" would reassure where there is none to meet. */
const WITHOUT_CONTROLS = [
  'Satisfiable',
  'Every step can be given to an authorised person, but no rule is in force',
  '',
];

const TONES = { critical: 'bad', high: 'warn', medium: 'good', low: 'good' } as const;
const RESERVATIONS = { bad: ', but a control is broken', warn: ', with reservations', good: '' };

export function writeReport(workflow: Workflow, findings: Findings, madeAt: Date): string {
  const name = workflow.name || 'Untitled workflow';
  const hash = bytesToHex(sha256(utf8ToBytes(writeWorkflowJson(workflow))));
  const isUnguarded = findings.verdict === 'satisfiable' && !hasControls(workflow);
  const [verdict, meaning, onRoutes] = isUnguarded ? WITHOUT_CONTROLS : VERDICTS[findings.verdict];
  const facts: [string, Content][] = [
    ['Examined', scopeOf(workflow)],
    ['Produced', `${madeAt.toISOString().slice(0, 16).replace('T', ' ')} UTC, by Foureyes ${version}`],
    ['SHA-256', markup`<code>${hash}</code>`],
  ];
  const parts = PARTS.map((write) => write(workflow, findings));
  const headlines = headlinesOf(parts);
  const details = parts.flatMap((part) => part.sections ?? []);
  const opening: Section = {
    title: 'Findings',
    content: headlineTable(headlines, (section) => details.indexOf(section) + 2),
  };
  const sections = [opening, ...details].map(
    ({ title, content, layout }, i) =>
      markup`<section id="section-${i + 1}" class="${layout}">\n<h2>${i + 1}. ${title}</h2>\n${content}</section>\n`,
  );
  // Green is for a report that has nothing grave to say.
  const tone = TONES[headlines.at(0)?.severity ?? 'low'];
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Audit report: ${name}</title>
<style>${new Markup(STYLE)}@page { @bottom-left { content: "SHA-256 ${hash}" } }</style>
</head>
<body>
<main>
<header>
<p class="kind">Separation-of-duty audit report</p>
<h1>${name}</h1>
${!!workflow.note && markup`<p class="note">${workflow.note}</p>`}
<dl>${facts.map(([term, value]) => markup`<dt>${term}</dt><dd>${value}</dd>`)}</dl>
<p class="verdict ${tone}"><strong>${verdict}${findings.verdict === 'satisfiable' && RESERVATIONS[tone]}</strong> ${meaning}${hasDecisions(workflow) && onRoutes}.<br>${tallyOf(headlines)}</p>
</header>
${sections}</main>
</body>
</html>
`.source;
}

function scopeOf(workflow: Workflow): string {
  const { steps, constraints, users, roles, levels, units } = workflow;
  return listed([
    counted(steps.length, 'step'),
    ...(hasDecisions(workflow) ? [counted(decisionsOf(workflow).length, 'decision')] : []),
    counted(constraints.length, 'rule'),
    counted(users.length, PERSON),
    counted(roles.length, 'role'),
    ...levels.map(({ id }) =>
      counted(units.filter(({ level }) => level === id).length, classNoun(workflow, id)),
    ),
  ]);
}
