/** A numbered sequence: the step at index 0 turns version 1 into version 2, and so on. */
export type Migrations<Data> = readonly ((older: Data) => Data)[];

export const latestVersionOf = (migrations: readonly unknown[]): number => migrations.length + 1;

/** Brings data to the latest version. Data whose version is not in the sequence is left for validation to refuse. */
export function migrate<Data extends { version?: unknown }>(data: Data, migrations: Migrations<Data>): Data {
  return migrations.reduce(
    (current, step, i) => (current.version === i + 1 ? { ...step(current), version: i + 2 } : current),
    data,
  );
}
