// Reads the text format of the published WSP benchmarks. The result is valid by construction, so
// faults are named by line, and users who may do everything can share one list of steps.
import { InputError, quote } from '../../model/input-error.ts';
import { assertCount } from '../../model/schema/limits.ts';
import { counted } from '../../model/text/sentences.ts';
import { emptyWorkflow, type Constraint, type Workflow } from '../../model/workflow.ts';

interface Line {
  place: string;
  text: string;
}

type Header = Map<string, { count: number; place: string }>;

// Keeps a 64 MB file of nothing but teams within a small heap.
const MOST_TEAMS = 1_000_000;

export function readWsp(text: string): Workflow {
  const header: Header = new Map();
  let body: Body | undefined;
  for (const line of linesOf(text)) {
    if (!line.text.startsWith('#')) (body ??= new Body(header, line.place)).read(line);
    else if (body) throw new InputError(line.place, 'headers must come before all other lines');
    else readHeaders(line, header);
  }
  body ??= new Body(header, '');
  const promised = header.get('constraints');
  if (promised && promised.count > body.lineCount) {
    throw new InputError(
      promised.place,
      `#Constraints promises ${counted(promised.count, 'line')} but the file has ${body.lineCount}; is it cut short?`,
    );
  }
  return body.workflow();
}

function* linesOf(text: string): Generator<Line> {
  let number = 1;
  for (let start = 0, end: number; start < text.length; start = end + 1, number++) {
    for (end = start; end < text.length && text[end] !== '\n' && text[end] !== '\r';) end++;
    const line = text.slice(start, end).trim();
    if (line) yield { place: `line ${number}`, text: line };
    if (text[end] === '\r' && text[end + 1] === '\n') end++;
  }
}

function readHeaders({ place, text }: Line, header: Header): void {
  const pattern = /#\s*(steps|users|constraints)\s*:\s*(\d+)[\s,]*/iy;
  while (pattern.lastIndex < text.length) {
    const rest = text.slice(pattern.lastIndex);
    const match = pattern.exec(text);
    if (!match) {
      throw new InputError(
        place,
        `expected #Steps, #Users or #Constraints and a number, found ${quote(rest)}`,
      );
    }
    const [name, count] = [match[1].toLowerCase(), Number(match[2])];
    if (header.has(name)) throw new InputError(place, `#${match[1]} is given twice`);
    if (name === 'steps' || name === 'users') assertCount(name, count, place);
    header.set(name, { count, place });
  }
}

/** The words of one line, taken from the left. */
class Words {
  private readonly rest: Iterator<RegExpExecArray, undefined>;
  next: string | undefined;

  constructor(private readonly line: Line) {
    this.rest = line.text.matchAll(/[():]|[^\s():]+/g);
    this.take();
  }

  take(): string | undefined {
    const word = this.next;
    this.next = this.rest.next().value?.[0];
    return word;
  }

  require(wanted: string): void {
    const word = this.take();
    if (word?.toLowerCase() !== wanted) this.expected(quote(wanted), word);
  }

  refuse(reason: string): never {
    throw new InputError(this.line.place, reason);
  }

  expected(wanted: string, found: string | undefined): never {
    this.refuse(`expected ${wanted}, found ${found === undefined ? 'the end of the line' : quote(found)}`);
  }
}

function readCount(words: Words): number {
  const count = words.take();
  return /^0*[1-9]\d{0,14}$/.test(count ?? '')
    ? Number(count)
    : words.expected('a count of 1 or more', count);
}

class Body {
  lineCount = 0;
  private teamCount = 0;
  private hasRows = false;
  private readonly ids: Record<'step' | 'user', string[]>;
  private readonly grants = new Map<string, { steps: string[]; place: string }>();
  private readonly constraints: Constraint[] = [];

  constructor(header: Header, place: string) {
    const numbered = (name: string, prefix: string) => {
      const length = header.get(name.toLowerCase())?.count;
      if (length === undefined) throw new InputError(place, `the #${name} header is missing`);
      return Array.from({ length }, (_, i) => `${prefix}${i + 1}`);
    };
    this.ids = { step: numbered('Steps', 's'), user: numbered('Users', 'u') };
  }

  read(line: Line): void {
    if (/^(authori[sz]ations|constraints)\s*:$/i.test(line.text)) return;
    const words = new Words(line);
    const keyword = words.take()!;
    if (/^user$/i.test(keyword)) {
      this.readRow(words, line.place);
    } else if (/^authori[sz]ations$/i.test(keyword)) {
      this.lineCount++;
      this.readGrants(words, line.place);
    } else {
      this.lineCount++;
      assertCount('constraints', this.constraints.length + 1, line.place);
      this.constraints.push(this.readRule(keyword, words));
    }
    if (words.next !== undefined) words.expected('the end of the line', words.next);
  }

  workflow(): Workflow {
    const rowless = this.hasRows ? this.ids.user.findIndex((id) => !this.grants.has(id)) : -1;
    if (rowless >= 0) throw new InputError('', `user ${rowless + 1} has no row under Authorizations`);
    return {
      ...emptyWorkflow(),
      steps: this.ids.step.map((id) => ({ id })),
      users: this.ids.user.map((id) => ({ id, steps: this.grants.get(id)?.steps ?? this.ids.step })),
      constraints: this.constraints,
    };
  }

  private readGrants(words: Words, place: string): void {
    const user = this.readId('user', words);
    const earlier = this.grants.get(user);
    if (earlier) words.refuse(`${user} already has an Authorisations line, ${earlier.place}`);
    const steps = new Set<string>();
    while (words.next !== undefined) steps.add(this.readId('step', words));
    this.grants.set(user, { steps: [...steps], place });
  }

  /** `user 1: 0 1 1`, in the second dialect. */
  private readRow(words: Words, place: string): void {
    const user = this.readId('user', words, '');
    const earlier = this.grants.get(user);
    if (earlier) words.refuse(`${user} already has authorisations, on ${earlier.place}`);
    words.require(':');
    const steps = this.ids.step.filter((_, i) => {
      const mark = words.take();
      return mark === '0' || mark === '1' ? mark === '1' : words.expected(`0 or 1 for step ${i + 1}`, mark);
    });
    this.hasRows = true;
    this.grants.set(user, { steps, place });
  }

  private readRule(keyword: string, words: Words): Constraint {
    const id = `c${this.constraints.length + 1}`;
    switch (keyword.toLowerCase()) {
      case 'separation-of-duty':
        return { id, type: 'different', steps: this.readSteps(words, 2) };
      case 'binding-of-duty':
        return { id, type: 'same', steps: this.readSteps(words, 2) };
      case 'at-most-k':
        return { id, type: 'at-most', count: readCount(words), steps: this.readSteps(words, 1) };
      case 'sod':
        return { id, type: 'different', steps: this.readScope(words, 2) };
      case 'bod':
        return { id, type: 'same', steps: this.readScope(words, 2) };
      case 'at':
        words.require('most');
        return { id, type: 'at-most', count: readCount(words), steps: this.readScope(words, 1) };
      case 'wang-li':
      case 'one-team':
        return { id, type: 'one-team', steps: this.readSteps(words, 1), teams: this.readTeams(words) };
      default:
        return words.refuse(
          `unknown kind of line ${quote(keyword)}; the kinds are Authorisations, Separation-of-duty, Binding-of-duty, At-most-k and One-team, or user, sod, bod and at most`,
        );
    }
  }

  private readScope(words: Words, least: number): string[] {
    words.require('scope');
    return this.readSteps(words, least, '');
  }

  private readSteps(words: Words, least: number, prefix = 's'): string[] {
    const steps = new Set<string>();
    while (words.next !== undefined && words.next !== '(') {
      const step = this.readId('step', words, prefix);
      if (steps.has(step)) words.refuse(`the step ${quote(step)} is named twice in this rule`);
      steps.add(step);
    }
    if (steps.size < least) words.refuse(`this kind of rule needs ${least} or more steps`);
    return [...steps];
  }

  private readTeams(words: Words): string[][] {
    const teams: string[][] = [];
    do {
      if (++this.teamCount > MOST_TEAMS) words.refuse(`past the limit of ${counted(MOST_TEAMS, 'team')}`);
      const bracket = words.take();
      if (bracket !== '(') words.expected('a team in brackets, such as (u1 u2)', bracket);
      const team = new Set<string>();
      while (words.next !== ')') team.add(this.readId('user', words));
      words.take();
      teams.push([...team]);
    } while (words.next !== undefined);
    return teams;
  }

  private readId(noun: 'step' | 'user', words: Words, prefix = noun[0]): string {
    const word = words.take();
    if (!word?.toLowerCase().startsWith(prefix) || !/^\d+$/.test(word.slice(prefix.length))) {
      return words.expected(`a ${noun} such as ${prefix}1`, word);
    }
    const ids = this.ids[noun];
    return (
      ids[Number(word.slice(prefix.length)) - 1] ??
      words.refuse(`there is no ${noun} ${quote(word)}; the header gives ${counted(ids.length, noun)}`)
    );
  }
}
