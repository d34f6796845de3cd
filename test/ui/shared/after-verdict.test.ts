import { expect, test, vi } from 'vitest';
import { useVerdict } from '../../../src/state/results/verdict.ts';
import { afterVerdict } from '../../../src/ui/shared/after-verdict.ts';

vi.mock('../../../src/ui/kit/after-frame.ts', () => ({ afterFrame: (work) => work() }));

test.each([{ verdict: 'satisfiable' }, { slow: true }])(
  'drawing waits through further edits for %o',
  (end) => {
    const draw = vi.fn();
    useVerdict.setState({ verdict: 'checking', slow: false });
    afterVerdict(draw);
    useVerdict.setState({ round: 2 });
    expect(draw).not.toHaveBeenCalled();
    useVerdict.setState(end);
    useVerdict.setState({ round: 3 });
    expect(draw).toHaveBeenCalledOnce();
  },
);
