import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readBpmn } from '../../../src/formats/bpmn/read.ts';
import { damaged, refusalOf, utf8 } from '../../support/refusal.ts';
import { definitions, EXPENSES, flows, imported, process, tasks } from './build.ts';

describe('steps', () => {
  test('a model gives steps in working order, with roles, flows and rules', () => {
    const { workflow, order, decisions, roles } = imported(EXPENSES);
    expect(workflow).toMatchObject({
      name: 'Expense claim',
      steps: [{ id: 'file', name: 'File claim', note: 'With receipts.' }, { id: 'review' }, { id: 'pay' }],
      constraints: [{ type: 'different', steps: ['file', 'review'] }],
    });
    expect([order, decisions]).toEqual(['file>review', ['review After Prüfen File claim>file|Book>pay']]);
    expect(roles).toEqual({ Staff: 'file', 'Team leads': 'review', Cashiers: 'pay' });
  });

  test('human tasks count at any depth and in every process; the others are offered', () => {
    const file = process(
      `<transaction id="t"><subProcess id="s"><manualTask id="deep"/></subProcess></transaction>
       <flowElement xsi:type="tUserTask" id="typed"/><scriptTask id="script"/><callActivity id="call"/>
       <extensionElements><v:task id="decoy"/></extensionElements>`,
      `<process id="q">${tasks('__proto__')}</process><globalUserTask id="global"/>`,
    );
    expect(imported(file).ids).toEqual(['deep', 'typed', '__proto__']);
    expect(imported(file).notes).toContain('script (script task)\ncall (call activity)');
    expect(imported(file, undefined, { steps: ['call'] }).ids).toEqual(['call']);
  });

  test('without human tasks the other tasks are taken, with a warning', () => {
    const { ids, warnings } = imported(
      process('<serviceTask id="a"/><sendTask id="b"/><subProcess id="c"/>'),
    );
    expect(ids).toEqual(['a', 'b']);
    expect(warnings).toContain('its other tasks are taken as steps');
  });

  test('no task is lost in silence for its id or its kind', () => {
    const file = process(
      `${tasks('a')}<task name="Sign"/><v:robotTask id="r"/>`,
      `<process>${tasks('a b')}${flows('a>b')}</process>`,
    );
    const { ids, order, warnings } = imported(file);
    expect([ids, order]).toEqual([['a', 'task', 'a-4', 'b'], 'a-4>b']);
    expect(warnings).toMatch(
      /Sign is now "task"\nline 1: a is now "a-4"\n.*left out.\nline 1: r \(robotTask\)/,
    );
  });

  test('documentation in HTML becomes plain text', () => {
    const note =
      '<documentation textFormat="text/html">&lt;p>R&amp;amp;&lt;b>D&lt;/b>&lt;/p>&lt;p>only&lt;/p></documentation>';
    expect(imported(process(`<task id="a">${note}</task>`)).workflow.steps[0].note).toBe('R&D only');
  });
});

describe('dialects', () => {
  const plain = process('<task id="a" name="Check it"/>');

  test.for([
    ['a comment before the declaration', `<!-- Licence -->\n<?xml version="1.0"?>${plain}`],
    ['padding after the end', `${plain}\n\0\0`],
    ['a reference to a control character', plain.replace('k it', 'k&#xB;&#11;it')],
    ['an empty namespace', plain.replace('<task', '<task xmlns:x=""')],
    ['an event written twice', plain.replace('<task', '<endEvent id="e"/><endEvent id="e"/><task')],
    ['an Eclipse type', plain.replace('<task', '<flowElements xsi:type="bpmn2:UserTask"')],
    ['a UTF-8 mark before Windows-1252', Buffer.from(`ï»¿${plain}<!-- ä -->`, 'latin1')],
  ])('%s', ([, file]) => {
    expect(imported(file).workflow.steps).toMatchObject([{ id: 'a', name: 'Check it' }]);
  });

  test.for([
    '><extensionElements><v:fourEyeGroup>@</v:fourEyeGroup></extensionElements>',
    '><extensionElements><v:properties><v:property name="fourEyeGroup" value="@"/></v:properties></extensionElements>',
    'v:fourEyeGroup="@">',
  ])('four-eyes groups marked %s', (mark) => {
    const marked = [...'gghh'].map((group, i) => `<task id="t${i}" ${mark.replace('@', group)}</task>`);
    const rules = imported(process(marked.join(''))).workflow.constraints;
    expect(rules.map(({ steps }) => steps.join())).toEqual(['t0,t1', 't2,t3']);
  });
});

describe('encodings', () => {
  const named = (encoding, bytes) => {
    const [before, after] =
      `<?xml version="1.0" encoding="${encoding}"?>${process('<task id="a" name="@"/>')}`.split('@');
    return Buffer.concat([utf8(before), Buffer.from(bytes), utf8(after)]);
  };

  test.for([
    ['ISO-8859-1', [0xe4, 0x80], 'ä€', ''],
    ['windows-1251', [0xc4, 0xe0], 'Да', ''],
    ['Shift_JIS', [0x8f, 0xb3, 0x94, 0x46], '承認', ''],
    ['UTF-16', [0xc3, 0xa4], 'ä', ''],
    ['ISO-8859-1', [0xc3, 0xa4], 'ä', 'but in UTF-8'],
    ['UTF-8', [0xe4], 'ä', 'read as Windows-1252'],
    ['klingon', [0xe4], 'ä', 'read as Windows-1252'],
  ])('declared as %s, %j reads %s', ([encoding, bytes, name, notice]) => {
    const { activities, notices } = readBpmn(named(encoding, bytes));
    expect(activities[0].name).toBe(name);
    expect(notices.map(({ text }) => text)).toEqual(notice ? [expect.stringContaining(notice)] : []);
  });

  test('a mark outranks the declaration, and blank lines before it do no harm', () => {
    expect(imported(Buffer.from(`\ufeff${EXPENSES}`, 'utf16le'))).toEqual(imported(EXPENSES));
    expect(imported(`\r\n${EXPENSES}`)).toEqual(imported(EXPENSES));
  });
});

describe('bad input', () => {
  const withEntity = (entity) => `<!DOCTYPE d [${entity}]>${process('<task id="a" name="&e;"/>')}`;
  const numbered = (length, item) => Array.from({ length }, (_, i) => item(i));
  const everyWay = numbered(200, (i) => `${tasks(`t${i}`)}${flows(`g>t${i}>g`)}`).join('');

  test.for([
    ['entities are never resolved', withEntity('<!ENTITY e SYSTEM "fixtures/expenses.bpmn">')],
    ['entities are never resolved', withEntity('<!ENTITY d "ha"><!ENTITY e "&d;&d;">')],
    ['line 9, column 4: the file ends too early', EXPENSES.slice(0, EXPENSES.indexOf('<b:startEvent'))],
    ['not well-formed XML (unexpected close tag)', process('<task id="a"></userTask>')],
    ['line 2: not well-formed XML (an & must', process('<!-- & -->\n<task name="R&D"/>\n')],
    ['not BPMN 2.0: its root element is "html"', '<html/>'],
    ['not BPMN 2.0', '<definitions xmlns="https://www.omg.org/spec/DMN/20191111/MODEL/"/>'],
    ['no process with tasks', definitions('<choreography/>')],
    ['line 2: the id "a" is already used on line 1', process(`${tasks('a')}\n${tasks('a')}`)],
    ['past the limit of 100 levels', process('<subProcess>'.repeat(5000))],
    ['past the limit of 250,000 XML elements', process('<a/>'.repeat(250_000))],
    ['past the limit of 1,000 attributes', process(`<task ${numbered(1001, (i) => `a${i}=""`).join(' ')}/>`)],
    ['past the limit of 8 MB', process(`<task name="${'a'.repeat(9e6)}"/>`)],
    ['past the limit of 10,000 activities', process('<task/>'.repeat(10_001))],
    ['past the limit of 2,000 lanes', process(`<task/><laneSet>${'<lane/>'.repeat(2001)}</laneSet>`)],
    ['501 steps is past the limit of 500', process('<task/>'.repeat(501))],
    ['past the limit of 20,000 flows', process(`<parallelGateway id="g"/>${everyWay}`)],
  ])('%s', ([message, file]) => expect(refusalOf(() => imported(file))).toContain(message));

  test('a damaged file gives a valid workflow or a clear error', () => {
    // Damage inside values leaves the XML well-formed, and so reaches the reader behind the parser.
    const values = ['', 'file', 'ok', 'claims', '__proto__', 'x:pay', 'NaN', '1e308', '-5', '1e-9', '${a},('];
    const revalued = fc.infiniteStream(fc.noBias(fc.nat(values.length * 8))).map((draws) =>
      EXPENSES.replace(/(?<!xmlns:\w+)="[^"]*"/g, (old) => {
        const value = values[draws.next().value];
        return value === undefined ? old : `="${value}"`;
      }),
    );
    const words = ['<', '"', '&', '&#0;', '<![CDATA[', '<b:task/>', '<b:boundaryEvent attachedToRef="pay"/>'];
    const earlier = imported(EXPENSES).workflow;
    const outcomes = new Set();
    fc.assert(
      fc.property(
        fc.oneof(damaged(EXPENSES, words), revalued),
        fc.constantFrom(undefined, earlier),
        (text, into) => {
          const refusal = refusalOf(() => readBpmn(utf8(text)));
          outcomes.add(typeof refusal);
          if (!refusal) imported(text, into);
        },
      ),
      { seed: 6, numRuns: Number(globalThis.process.env.FUZZ_RUNS ?? 300) },
    );
    expect(outcomes.size).toBe(2);
  });
});
