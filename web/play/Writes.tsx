import { Fieldset } from '@mantine/core';
import type { PropsWithChildren, ReactNode } from 'react';
import { impersonating } from './api.ts';

/** Holds controls that change something, and disables them for an admin who may only look. */
export function Writes({ children }: PropsWithChildren): ReactNode {
  if (!impersonating) return children;
  return (
    <Fieldset variant="unstyled" miw={0} disabled>
      {children}
    </Fieldset>
  );
}
