// XES is XML with nothing but tags, nearly all of one form. Matching that form whole is about five
// times as fast as a general parser, which alone would take longer than all the rest of an audit.
import { InputError, quote } from '../../model/input-error.ts';
import { LIMITS } from '../../model/schema/limits.ts';
import { assertLogLimit, placed } from './limits.ts';
import { linesIn } from './stream.ts';

/** Told only of an event's own attributes: not of nested ones, a trace's, or the log's declared defaults. */
export interface XesVisitor {
  attribute(key: string, value: string): void;
  endEvent(isInTrace: boolean): void;
  endTrace(name: string | undefined): void;
}

const USUAL_TAG =
  /\s*<(?:(?:string|date|int|float|boolean|id) key="([^"<&]*)" value="([^"<&]*)" ?\/>|(\/?)event>)/y;
const TAG = /\s*<(\/?)([^\s<>/"'=!?]+)((?:\s+[^\s<>/"'=]+\s*=\s*(?:"[^"<]*"|'[^'<]*')){0,100})\s*(\/?)>/y;
const ATTRIBUTE = /([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const PASSED_OVER = /\s+|<!--[^]*?-->|<\?[^]*?\?>|<!DOCTYPE[^[>]*>/y;
/** The start of something that the next piece may complete. */
const UNFINISHED = /<!--|<\?|<[^<]*$|$/y;

const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

function unescaped(value: string): string {
  return value.replace(/&(?:#(\d{1,7}|x[\da-fA-F]{1,6});|(\w+);)?/g, (whole, code?: string, name = '') => {
    const point = Number(`0${code}`);
    const text = point <= 0x10ffff ? String.fromCodePoint(point) : ENTITIES.get(name as string);
    if (text === undefined) throw new InputError('', `${quote(whole)} is not an escape that XML knows`);
    return text;
  });
}

export class XesScanner {
  private text = '';
  private at = 0;
  private line = 1;
  /** Where the last event or trace ended, counted from the start of `text`. */
  private lastEnd = 0;
  private readonly path: string[] = [];
  private hasRoot = false;
  private traceName?: string;

  constructor(private readonly visitor: XesVisitor) {}

  write(piece: string): void {
    this.line += linesIn(this.text, this.at);
    this.lastEnd -= this.at;
    [this.text, this.at] = [this.text.slice(this.at) + piece, 0];
    this.inPlace(() => {
      while (this.takeUsualTag() || this.takeTag() || this.take(PASSED_OVER));
      assertLogLimit('characters from one event to the next', this.text.length - this.lastEnd);
      assertLogLimit('characters in a tag or row', this.text.length - this.at);
      UNFINISHED.lastIndex = this.at;
      if (UNFINISHED.test(this.text)) return;
      throw new InputError('', `expected a tag, found ${quote(this.rest().split('\n', 1)[0])}`);
    });
  }

  end(): void {
    this.inPlace(() => {
      if (this.path.length > 0) throw new InputError('', `the file ends inside <${this.path.at(-1)}>`);
      if (this.rest() || !this.hasRoot) throw new InputError('', 'the file ends too early');
    });
  }

  private rest = () => this.text.slice(this.at).trimStart();

  /** A tag counts as taken only once it has been handled, so `at` is before the one at fault. */
  private inPlace(work: () => void): void {
    try {
      work();
    } catch (error) {
      throw placed(error, `line ${this.line + linesIn(this.text, this.text.length - this.rest().length)}`);
    }
  }

  private take(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    const isThere = pattern.test(this.text);
    if (isThere) this.at = pattern.lastIndex;
    return isThere;
  }

  private takeUsualTag(): boolean {
    USUAL_TAG.lastIndex = this.at;
    const found = USUAL_TAG.exec(this.text);
    if (!found) return false;
    if (found[1] !== undefined) this.attribute(found[1], found[2]);
    else if (found[3]) this.close('event');
    else this.open('event');
    this.at = USUAL_TAG.lastIndex;
    return true;
  }

  private takeTag(): boolean {
    TAG.lastIndex = this.at;
    const found = TAG.exec(this.text);
    if (!found) return false;
    const [, isEnd, prefixed, written, isEmpty] = found;
    const name = prefixed.slice(prefixed.indexOf(':') + 1);
    const attributes = new Map([...written.matchAll(ATTRIBUTE)].map(([, key, a, b]) => [key, a ?? b]));
    const [key, value] = [attributes.get('key'), attributes.get('value')];
    if (key !== undefined && value !== undefined) this.attribute(unescaped(key), unescaped(value));
    if (!isEnd) this.open(name);
    if (isEnd || isEmpty) this.close(name);
    this.at = TAG.lastIndex;
    return true;
  }

  private attribute(key: string, value: string): void {
    const parent = this.path[this.path.length - 1];
    if (parent === 'event') this.visitor.attribute(key, value);
    else if (parent === 'trace' && key === 'concept:name') this.traceName = value;
  }

  private open(name: string): void {
    const parent = this.path.at(-1);
    if (!parent && (this.hasRoot || name !== 'log')) {
      throw new InputError(
        '',
        this.hasRoot ? 'more follows the end of the log' : 'this XML is not an XES log',
      );
    }
    const isMisplaced =
      name === 'event' ? parent !== 'trace' && parent !== 'log' : name === 'trace' && parent !== 'log';
    if (isMisplaced) throw new InputError('', `<${name}> cannot stand inside <${parent}>`);
    this.hasRoot = true;
    if (this.path.push(name) > LIMITS.depth) {
      throw new InputError('', `elements nest past the limit of ${LIMITS.depth} deep`);
    }
  }

  private close(name: string): void {
    const open = this.path.pop();
    if (name !== open)
      throw new InputError('', `</${name}> does not close ${open ? `<${open}>` : 'anything'}`);
    if (name === 'event') this.visitor.endEvent(this.path.length > 1);
    else if (name === 'trace') {
      this.visitor.endTrace(this.traceName);
      this.traceName = undefined;
    } else return;
    this.lastEnd = this.at;
  }
}
