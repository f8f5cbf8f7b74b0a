import type { ReactNode } from 'react';
import type { Invite } from '../../../shared/schemas/invites.ts';
import { Badge } from '../../ui/Badge.tsx';
import { labelOf } from '../../ui/format.ts';

export function InviteBadge({ status }: Invite): ReactNode {
  return <Badge tone={status === 'active' ? 'good' : 'neutral'}>{labelOf(status)}</Badge>;
}
