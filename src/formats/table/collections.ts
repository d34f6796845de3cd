export function getOrAdd<Key, Value>(map: Map<Key, Value>, key: Key, create: () => Value): Value {
  if (!map.has(key)) map.set(key, create());
  return map.get(key)!;
}

/** Columns repeat a few values many times, so each is interpreted once. */
export function cached<Value>(interpret: (text: string) => Value): (text: string) => Value {
  const known = new Map<string, Value>();
  return (text) => getOrAdd(known, text, () => interpret(text));
}

export function commonest<Value>(values: Iterable<Value>): Value | undefined {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}
