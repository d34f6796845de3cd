/** The name of a step or decision, with its round from the second on. */
export function RowTitle({ name, round }: { name: string; round: number }) {
  return (
    <span>
      {name} {round > 1 && <span className="finding-tag">Round {round}</span>}
    </span>
  );
}
