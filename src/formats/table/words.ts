// Most cells are words of ASCII with single spaces, and need none of the slower work.
const PLAIN = /^[!-~]+(?: [!-~]+){0,20}$/;

export const oneLine = (text: string): string => (PLAIN.test(text) ? text : text.replace(/\s+/g, ' ').trim());

/** What two spellings of one id or name have in common: all but letter case and spacing. */
export const fold = (text: string): string =>
  (PLAIN.test(text) ? text : oneLine(text).normalize('NFKC')).toLowerCase();

/** Letters and digits only, without accents, for looking a word up in a vocabulary. */
export const bare = (text: string): string =>
  text
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

/** What "Holm, Tove" and "Tove Holm" have in common. */
export const nameKey = (name: string): string => fold(name.replace(/^([^,]+), ?([^,]+)$/, '$2 $1'));

export const wordList = (words: string): string[] => words.trim().split(/\s+/);

export function listSome(items: readonly (string | number)[], most = 8): string {
  const more = items.length > most ? ` and ${(items.length - most).toLocaleString('en')} more` : '';
  return items.slice(0, most).join(', ') + more;
}
