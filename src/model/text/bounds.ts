import { counted, PERSON } from './sentences.ts';

/** `count` people are known to be enough, and fewer than `atLeast` are known not to be. */
export function crewBounds({ atLeast, count }: { atLeast: number; count: number }): string {
  const least = Math.max(atLeast, 1);
  return least < count ? `${least} to ${counted(count, PERSON)}` : counted(count, PERSON);
}

/** What is known of the smallest absence while the search for it goes on. */
export function survivesSentence(survives: number): string {
  return `The process survives the absence of any ${survives === 1 ? 'one person' : counted(survives, PERSON)}.`;
}
