import { useWorkflow } from '../../state/document/document.ts';
import { namePattern } from './step-names.ts';

/** A sentence with the names of steps set apart, since they often read like the words around them. */
export function Prose({ children }: { children: string }) {
  const pattern = useWorkflow(({ steps }) => namePattern(steps));
  return children.split(pattern).map((part, i) =>
    i % 2 === 0 ? (
      part
    ) : (
      <bdi key={i} className="step-name">
        {part}
      </bdi>
    ),
  );
}
