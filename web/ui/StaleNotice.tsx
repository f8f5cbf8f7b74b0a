import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { ChangeLine } from './ChangeLine.tsx';
import { changesOf } from './changes.ts';
import { Notice } from './Notice.tsx';

interface StaleNoticeProps {
  expected: object;
  current: object;
  onAccept(): void;
}

/** Says what changed under an open form. Going on takes a click of its own, so that a second Enter cannot. */
export function StaleNotice({ expected, current, onAccept }: StaleNoticeProps): ReactNode {
  const changes = changesOf({ old: expected, new: current }, null, (path) => path);
  const accept = (
    <Button size="xs" variant="default" onClick={onAccept}>
      I have seen this
    </Button>
  );
  return (
    <Notice tone="danger" title="Nothing was done: this has changed meanwhile" action={accept}>
      {changes.map((change) => (
        <div key={change.label}>
          <ChangeLine {...change} />
        </div>
      ))}
    </Notice>
  );
}
