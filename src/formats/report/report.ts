// The audit report: one HTML file with no script and no outside reference, made to be printed and filed.
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { version } from '../../../package.json' with { type: 'json' };
import type { Findings } from '../../model/findings.ts';
import { classNoun, counted, listed, PERSON } from '../../model/text/sentences.ts';
import { isEnabled, type Workflow } from '../../model/workflow.ts';
import { writeWorkflowJson } from '../json/workflow-json.ts';
import { conflictOf, fixesOf } from './conflict.ts';
import { diagramOf, rulesOf, stepsOf } from './design.ts';
import { bullets, Markup, markup, paragraph, type Content } from './html.ts';
import { risksOf } from './risks.ts';
import { STYLE } from './style.ts';

const VERDICTS = {
  satisfiable: [
    'good',
    'Satisfiable',
    'Every step can be given to an authorised person with every rule in force met.',
  ],
  unsatisfiable: [
    'bad',
    'Unsatisfiable',
    'No way of giving the steps to these people meets every rule in force.',
  ],
  unknown: [
    'warn',
    'Unknown',
    'Time ran out before the workflow was decided. It may or may not be possible to staff it.',
  ],
};

const BASIS = [
  'This report examines a design: the steps, rules, people and permissions in the workflow file. It does not show what happened in any real case, nor that a system enforces the rules.',
  'Each step is taken to be performed exactly once, whatever the branches and loops, and everyone listed to be available.',
  'A person with no unit at some level cannot take a step that a rule at that level names.',
  'Results are exact, not sampled. A plan is passed by an independent checker before it is shown. What ran out of time is marked as unfinished.',
  'The SHA-256 is that of the workflow file as Foureyes exports it. Keep that file with this report; sha256sum or Get-FileHash shows whether it is the one examined.',
];

export function writeReport(workflow: Workflow, findings: Findings, madeAt: Date): string {
  const name = workflow.name || 'Untitled workflow';
  const hash = bytesToHex(sha256(utf8ToBytes(writeWorkflowJson(workflow))));
  const [tone, verdict, meaning] = VERDICTS[findings.verdict];
  const facts: [string, Content][] = [
    ['Examined', scopeOf(workflow)],
    ['Produced', `${madeAt.toISOString().slice(0, 16).replace('T', ' ')} UTC, by Foureyes ${version}`],
    ['SHA-256', markup`<code>${hash}</code>`],
  ];
  const sections = sectionsOf(workflow, findings).map(
    ([title, content, kind], i) =>
      markup`<section class="${kind}">\n<h2>${i + 1}. ${title}</h2>\n${content}</section>\n`,
  );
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
<p class="verdict ${tone}"><strong>${verdict}</strong> ${meaning} ${caveatsOf(workflow, findings)}</p>
</header>
${sections}</main>
</body>
</html>
`.source;
}

function sectionsOf(
  workflow: Workflow,
  findings: Findings,
): [title: string, content: Content, kind?: string][] {
  const { figure, isWide } = diagramOf(workflow, findings);
  const signatures = ['Reviewed by', 'Date', 'Signature'].map((label) => markup`<span>${label}</span>`);
  const results: [string, Content][] =
    findings.verdict === 'satisfiable'
      ? [
          ['Plan', stepsOf(workflow, findings)],
          ['Risks', risksOf(workflow, findings)],
        ]
      : [
          ['Steps', stepsOf(workflow, findings)],
          ['Risks', paragraph('Risks are analysed only for a workflow that is known to be satisfiable.')],
        ];
  const failure: [string, Content][] =
    findings.verdict === 'unsatisfiable'
      ? [
          ['Conflict', conflictOf(workflow, findings)],
          ['Remedies', fixesOf(findings)],
        ]
      : [];
  return [
    ...failure,
    ['Diagram', figure, isWide ? 'wide' : 'whole'],
    ['Rules', rulesOf(workflow, findings)],
    ...results,
    ['Basis and limits', [bullets(BASIS), markup`<p class="sign-off">${signatures}</p>`], 'whole basis'],
  ];
}

function scopeOf(workflow: Workflow): string {
  const { steps, constraints, users, roles, levels, units } = workflow;
  return listed([
    counted(steps.length, 'step'),
    counted(constraints.length, 'rule'),
    counted(users.length, PERSON),
    counted(roles.length, 'role'),
    ...levels.map(({ id }) =>
      counted(units.filter(({ level }) => level === id).length, classNoun(workflow, id)),
    ),
  ]);
}

/** What a reader who stops at the verdict must not miss. */
function caveatsOf(workflow: Workflow, findings: Findings): string {
  const off = workflow.constraints.filter((rule) => !isEnabled(rule)).length;
  const caveats = off > 0 ? [`Switched off, and not checked: ${counted(off, 'rule')}.`] : [];
  if (findings.verdict !== 'satisfiable') return caveats.join(' ');
  const { criticalUsers, blockingAbsence, fewestUsersPlan, unusableGrants, impliedRules } = findings;
  if (criticalUsers?.length)
    caveats.push(
      `It depends on ${counted(criticalUsers.length, { one: 'key person', many: 'key people' })}.`,
    );
  if (workflow.steps.length > 1 && new Set(fewestUsersPlan?.values()).size === 1)
    caveats.push('One person could do every step alone.');
  if ([criticalUsers, blockingAbsence, fewestUsersPlan, unusableGrants, impliedRules].includes(undefined)) {
    caveats.push('Some risk analyses are unfinished.');
  }
  return caveats.join(' ');
}
