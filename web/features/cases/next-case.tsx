import { useMutation } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import type { CaseDetails } from '../../../shared/schemas/reports.ts';
import { api, queryClient, trpc } from '../../client/api.ts';
import { useViewer } from '../../client/session.ts';
import { notify, notifyFailure } from '../../ui/notify.ts';
import { KeyButton } from './shortcuts.tsx';

/** As many as `cases.claimNext` takes. */
const MAX_PASSED_OVER = 100;

/** Left for others, until the viewer has been through the rest of the queue. */
let passedOver: string[] = [];

export function showCase(details: CaseDetails): void {
  queryClient.setQueryData(trpc.cases.get.queryKey({ caseId: details.id }), details);
}

/** Claims and opens the next case, or returns to the queue. It says whether there was one. */
export function useOpenNextCase(): () => Promise<boolean> {
  const navigate = useNavigate();
  return async () => {
    const next = await api.cases.claimNext.mutate({ skip: passedOver });
    if (next === null) {
      passedOver = [];
      await navigate({ to: '/cases' });
      return false;
    }
    showCase(next);
    await navigate({ to: '/cases/$caseId', params: { caseId: next.id } });
    return true;
  };
}

export function NextCaseButton({ current }: { current?: CaseDetails }): ReactNode {
  const viewer = useViewer();
  const openNext = useOpenNextCase();

  async function moveOn(): Promise<void> {
    if (current) passedOver = [...passedOver, current.id].slice(-MAX_PASSED_OVER);
    const mayStartOver = !current && passedOver.length > 0;
    if ((await openNext()) || (mayStartOver && (await openNext()))) return;
    if (current?.claim?.by.id === viewer.id) await api.cases.release.mutate({ caseId: current.id });
    notify(current ? 'No other case is waiting' : 'No case is waiting');
  }

  const moving = useMutation({ mutationFn: moveOn, onError: notifyFailure });
  return (
    <KeyButton
      shortcut="next"
      variant={current?.status === 'open' ? 'default' : 'filled'}
      loading={moving.isPending}
      onPress={moving.mutate}
    >
      Next case
    </KeyButton>
  );
}
