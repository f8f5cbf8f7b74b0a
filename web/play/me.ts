import { createContext, use } from 'react';
import type { User } from '../../shared/client/index.ts';
import { queryClient } from './api.ts';

export const MeContext = createContext<User | null>(null);

export function setMe(user: User): void {
  queryClient.setQueryData(['me'], user);
}

export function useMe(): User {
  const me = use(MeContext);
  if (!me) throw new Error('This page must be inside SignedIn.');
  return me;
}
