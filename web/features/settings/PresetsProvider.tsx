import { useQuery } from '@tanstack/react-query';
import type { PropsWithChildren, ReactNode } from 'react';
import { trpc } from '../../client/api.ts';
import { useLogin } from '../../client/session.ts';
import { NO_PRESETS, PresetsContext } from '../../ui/presets.ts';

/** Loads the presets with the console, so that a dialog opens with them in place. */
export function PresetsProvider({ children }: PropsWithChildren): ReactNode {
  const { data } = useQuery(trpc.settings.presets.queryOptions());
  const { profile } = useLogin();
  const longest = { mute: profile?.maxMuteSeconds, ban: profile?.maxBanSeconds };
  return <PresetsContext value={{ ...(data ?? NO_PRESETS), longest }}>{children}</PresetsContext>;
}
