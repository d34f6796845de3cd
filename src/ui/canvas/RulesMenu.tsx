import { Check, ChevronDown, Eye, EyeOff } from 'lucide-react';
import { memo } from 'react';
import { counted } from '../../model/text/sentences.ts';
import { useWorkflow } from '../../state/document/document.ts';
import { Button } from '../kit/Button.tsx';
import { Menu, MenuItem } from '../kit/Menu.tsx';
import { useCanvas, type RulesShown } from './state.ts';

export const RULE_VIEWS: Record<RulesShown, { title: string; summary: string }> = {
  all: { title: 'Show all rules', summary: 'shown' },
  selection: { title: 'Show only the selection’s rules', summary: 'shown on selection' },
  none: { title: 'Hide the rules', summary: 'hidden' },
};

/** Says how many rules there are and which are drawn, so that a bare diagram is not taken for one without rules. */
export const RulesMenu = memo(function RulesMenu({ shown }: { shown: RulesShown }) {
  const count = useWorkflow(({ constraints }) => constraints.length);
  if (count === 0) return null;
  const trigger = (
    <Button variant="ghost" icon={shown === 'all' ? Eye : EyeOff}>
      {counted(count, 'rule')} {RULE_VIEWS[shown].summary}
      <ChevronDown aria-hidden />
    </Button>
  );
  return (
    <div className="canvas-bar canvas-rules">
      <Menu trigger={trigger}>
        {(Object.keys(RULE_VIEWS) as RulesShown[]).map((rulesShown) => (
          <MenuItem
            key={rulesShown}
            hint={rulesShown === shown && <Check role="img" aria-label="chosen" />}
            onSelect={() => useCanvas.setState({ rulesShown })}
          >
            {RULE_VIEWS[rulesShown].title}
          </MenuItem>
        ))}
      </Menu>
    </div>
  );
});
