import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { isStaff, type Role } from '../../../shared/permissions.ts';
import type { User } from '../../../shared/schemas/users.ts';
import type { UserStatus } from '../../../shared/vocabulary.ts';
import { Badge, type Tone } from '../../ui/Badge.tsx';
import { labelOf } from '../../ui/format.ts';

const STATUS_TONES: Record<UserStatus, Tone> = {
  active: 'good',
  banned: 'danger',
  erased: 'neutral',
};

export function StatusBadges({ user }: { user: User }): ReactNode {
  return (
    <Group gap={6}>
      <Badge tone={STATUS_TONES[user.status]}>{labelOf(user.status)}</Badge>
      {user.muted && <Badge tone="severe">Muted</Badge>}
      {user.mustResetPassword && <Badge tone="warning">Must reset password</Badge>}
    </Group>
  );
}

export function StaffBadge({ role }: { role: Role }): ReactNode {
  return isStaff(role) && <Badge tone="info">{labelOf(role)}</Badge>;
}
