import { create } from 'zustand';
import { recall, remember } from '../storage/preferences.ts';

/** A way of viewing something that is kept across reloads. The first of `choices` is the default. */
export function rememberedChoice<const Choice extends string>(
  name: Parameters<typeof recall>[0],
  choices: readonly Choice[],
) {
  const store = create(() => ({ choice: choices.find((choice) => choice === recall(name)) ?? choices[0] }));
  return {
    useChoice: (): Choice => store(({ choice }) => choice),
    get: (): Choice => store.getState().choice,
    set: (choice: Choice): void => {
      remember(name, choice);
      store.setState({ choice });
    },
  };
}
