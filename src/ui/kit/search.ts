// What every search field in the page means by "matches".

/** Letters that carry no separable accent, as they are typed on a keyboard without them. */
const PLAIN_LETTERS = new Map(
  Object.entries({ ø: 'o', ł: 'l', đ: 'd', ð: 'd', ı: 'i', ß: 'ss', æ: 'ae', œ: 'oe', þ: 'th', '’': "'" }),
);
const MARKS_AND_LETTERS = new RegExp(`[\\p{M}${[...PLAIN_LETTERS.keys()].join('')}]`, 'gu');

/** Lower case without accents, so that "zoe" finds Zoë. */
function fold(text: string): string {
  const lower = text.toLowerCase();
  if (!/[^ -~]/.test(lower)) return lower;
  return lower.normalize('NFD').replace(MARKS_AND_LETTERS, (letter) => PLAIN_LETTERS.get(letter) ?? '');
}

export const wordsOf = (query: string): string[] => fold(query).split(/\s+/).filter(Boolean);

/** The items whose text holds every word of the query. An empty query gives `items` itself. */
export function search<Item>(
  items: readonly Item[],
  query: string,
  textOf: (item: Item) => string,
): readonly Item[] {
  const words = wordsOf(query);
  if (words.length === 0) return items;
  return items.filter((item) => {
    const text = fold(textOf(item));
    return words.every((word) => text.includes(word));
  });
}
