import { CircleAlert, X } from 'lucide-react';
import { useEffect, useState } from 'react';
import { dismissToast, MOST_TOASTS_SHOWN, useToasts, type Toast } from '../../state/view/toasts.ts';
import { Button, IconButton } from '../kit/Button.tsx';
import { useOpenDialogs } from '../kit/open-dialogs.ts';
import './toasts.css';

const SHOWN_MS = 8000;

export function Toasts() {
  const toasts = useToasts((state) => state.toasts);
  const isOverDialog = useOpenDialogs(({ count }) => count > 0);
  return (
    <section
      className="toasts"
      aria-label="Notifications"
      aria-live="polite"
      data-over-dialog={isOverDialog || undefined}
    >
      {toasts.slice(-MOST_TOASTS_SHOWN).map((toast) => (
        <ToastCard key={toast.id} {...toast} />
      ))}
    </section>
  );
}

function ToastCard({ id, text, tone, action }: Toast) {
  const [held, setHeld] = useState(false);
  useEffect(() => {
    if (held || tone) return undefined;
    const timer = setTimeout(() => dismissToast(id), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [id, held, tone]);
  const [hold, release] = [() => setHeld(true), () => setHeld(false)];
  return (
    <div
      className="floating toast"
      role={tone === 'error' ? 'alert' : undefined}
      onPointerEnter={hold}
      onPointerLeave={release}
      onFocus={hold}
      onBlur={release}
    >
      {tone === 'error' && <CircleAlert aria-hidden />}
      <p>{text}</p>
      {action && (
        <Button
          onClick={() => {
            dismissToast(id);
            action.run();
          }}
        >
          {action.label}
        </Button>
      )}
      <IconButton icon={X} label="Dismiss" onClick={() => dismissToast(id)} />
    </div>
  );
}
