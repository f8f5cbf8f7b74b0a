import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { failureOf } from '../../ui/failure.ts';
import { impersonating } from '../api.ts';
import { PlayLink } from '../navigation.tsx';

const KEY = 'gatehouse.appeal';

/** Once a ban is lifted, no refusal carries its token any more, so the browser keeps it. */
export const keptAppeal = {
  get: (): string | null => (impersonating ? null : localStorage.getItem(KEY)),
  keep: (appealToken: string): void => localStorage.setItem(KEY, appealToken),
  forget: (): void => localStorage.removeItem(KEY),
};

/** Nothing unless `error` is a ban. */
export function AppealLink({ error }: { error: unknown }): ReactNode {
  const { appealToken } = failureOf(error).details;
  if (typeof appealToken !== 'string' || impersonating) return null;
  return (
    <Text ta="center">
      Is the ban a mistake? <PlayLink to={`/play/appeal#${appealToken}`}>Appeal</PlayLink>
    </Text>
  );
}

export function KeptAppealLink(): ReactNode {
  if (!keptAppeal.get()) return null;
  return (
    <Text ta="center">
      <PlayLink to="/play/appeal">See your appeal</PlayLink>
    </Text>
  );
}
