// Registers the service worker that keeps the build for offline use. A new version waits until
// every tab of the old one has closed, or until the user asks for it: no page is reloaded for them.
import { saveNow, unsaved } from '../../state/storage/drafts.ts';
import { toast } from '../../state/view/toasts.ts';

export async function workOffline(): Promise<void> {
  // Without one (plain HTTP, a private window) the page still works, only not offline.
  const registration = await navigator.serviceWorker?.register('./sw.js').catch(() => undefined);
  if (!registration) return;
  const offerUpdate = () => {
    if (!registration.waiting || !navigator.serviceWorker.controller) return;
    toast('A new version of Foureyes is ready.', {
      action: { label: 'Update', run: () => void update(registration) },
    });
  };
  const watchInstall = () => registration.installing?.addEventListener('statechange', offerUpdate);
  registration.addEventListener('updatefound', watchInstall);
  watchInstall();
  offerUpdate();
}

async function update({ waiting }: ServiceWorkerRegistration): Promise<void> {
  await saveNow();
  if (unsaved.size > 0) {
    toast('The update is put off, because your changes could not be saved.', { tone: 'error' });
  } else if (waiting) {
    navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
    waiting.postMessage({ type: 'SKIP_WAITING' });
  } else location.reload();
}
