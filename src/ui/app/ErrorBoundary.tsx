import { Download, TriangleAlert } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { getWorkflow, undo, useDocument } from '../../state/document/document.ts';
import { messageOf } from '../../state/view/toasts.ts';
import { Button } from '../kit/Button.tsx';
import { EmptyState } from '../kit/EmptyState.tsx';
import { downloadWorkflow, newWorkflow } from '../library/actions.ts';

/** The workflow lives outside React, so it can still be exported when drawing it fails. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { failure?: string }> {
  override state: { failure?: string } = {};

  static getDerivedStateFromError(error: unknown) {
    return { failure: messageOf(error) };
  }

  private retryAfter(action: () => void) {
    action();
    this.setState({ failure: undefined });
  }

  override render() {
    if (this.state.failure === undefined) return this.props.children;
    const actions = (
      <>
        <Button variant="primary" icon={Download} onClick={() => downloadWorkflow(getWorkflow())}>
          Download the workflow
        </Button>
        <Button onClick={() => location.reload()}>Reload</Button>
        {useDocument.getState().past.length > 0 && (
          <Button onClick={() => this.retryAfter(undo)}>Undo the last edit</Button>
        )}
        <Button onClick={() => this.retryAfter(newWorkflow)}>Start a new workflow</Button>
      </>
    );
    return (
      <main className="app" role="alert">
        <EmptyState icon={TriangleAlert} title="Foureyes could not draw the page" action={actions}>
          Your workflow is not lost. The error was: {this.state.failure}
        </EmptyState>
      </main>
    );
  }
}
