import type { ComponentType } from 'react';
import { create } from 'zustand';

/**
 * A component whose code is fetched at once but holds up no first paint. Unlike `lazy` it appears the
 * moment it arrives: Suspense would keep its place empty for 300 ms, and keys typed meanwhile would be lost.
 */
export function deferred<Props extends object>(loading: Promise<ComponentType<Props>>) {
  const useLoaded = create<{ Loaded?: ComponentType<Props>; failure?: Error }>(() => ({}));
  loading.then(
    (Loaded) => useLoaded.setState({ Loaded }),
    (failure: Error) => useLoaded.setState({ failure }),
  );
  return function Deferred(props: Props) {
    const { Loaded, failure } = useLoaded();
    if (failure) throw failure;
    return Loaded && <Loaded {...props} />;
  };
}
