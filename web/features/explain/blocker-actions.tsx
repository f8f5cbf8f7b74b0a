import { IconArrowBackUp, IconLockOpen, IconShieldCheck } from '@tabler/icons-react';
import { can } from '../../../shared/permissions.ts';
import type { Blocker, ClearableRule, Explanation } from '../../../shared/schemas/explain.ts';
import type { User } from '../../../shared/schemas/users.ts';
import { api } from '../../client/api.ts';
import type { Viewer } from '../../client/session.ts';
import { ActionDialog } from '../../ui/ActionDialog.tsx';
import type { Action } from '../../ui/actions.tsx';
import { openDialog } from '../../ui/Dialog.tsx';
import { banAddressAction } from '../addresses/address-actions.tsx';
import { banActions } from '../bans/ban-actions.tsx';

interface Remedy extends Omit<Action, 'run'> {
  title: string;
  description: string;
  done: string;
  apply(reason: string): Promise<unknown>;
}

function asAction({ title, description, done, apply, ...action }: Remedy): Action {
  return {
    ...action,
    run: () =>
      openDialog(
        <ActionDialog
          title={title}
          description={description}
          confirmLabel={action.label}
          onConfirm={({ reason }) => apply(reason)}
          done={done}
        />,
      ),
  };
}

const CLEAR_LABELS: Record<ClearableRule, string> = {
  autoBan: 'Lift automatic ban',
  connectsPerAddress: 'Clear connection count',
  connectsPerUser: 'Clear connection count',
  failedSignInsPerAddress: 'Clear failed sign-ins',
  signUpsPerAddress: 'Clear sign-up count',
};

function clearAction(
  rule: ClearableRule,
  name: string,
  subject: { userId: string } | { address: string },
  hidden: boolean,
): Action {
  return asAction({
    label: CLEAR_LABELS[rule],
    icon: IconArrowBackUp,
    hidden,
    title: `${CLEAR_LABELS[rule]}: ${name}`,
    description: 'Counting starts again from zero, so the block returns if they keep it up.',
    done: `Cleared the block on ${name}`,
    apply: (reason) => api.security.clearLimit.mutate({ rule, ...subject, reason }),
  });
}

export function exemptAction(viewer: Viewer, name: string, address: string): Action {
  return asAction({
    label: 'Exempt address',
    icon: IconShieldCheck,
    hidden: !can(viewer.role, 'settings.manage'),
    title: `Exempt ${name}`,
    description:
      'It skips automatic bans and every limit for an address, until you remove it under Settings.',
    done: `Exempted ${name}`,
    apply: (reason) => api.security.exempt.mutate({ address, reason }),
  });
}

export function seenAddressActions(
  viewer: Viewer,
  { address, addressRef, exempt }: Explanation['addresses'][number],
): Action[] {
  if (address === null || addressRef === null) return [];
  const ban = banAddressAction(viewer, address);
  return exempt ? [ban] : [exemptAction(viewer, address, addressRef), ban];
}

function addressActions(viewer: Viewer, { rule, address, addressRef, banId }: Blocker): Action[] {
  if (address === null || addressRef === null) return [];
  const hidden = !can(viewer.role, 'addresses.manage');
  if (rule === 'fairShare') return [];
  if (rule !== 'addressBan')
    return [clearAction(rule as ClearableRule, address, { address: addressRef }, hidden)];
  return [
    asAction({
      label: 'Lift address ban',
      icon: IconArrowBackUp,
      hidden,
      title: `Lift the ban that covers ${address}`,
      description: 'If the ban is on a range, this lifts it for the whole range.',
      done: 'Lifted the address ban',
      apply: (reason) => api.addresses.unban.mutate({ banId: banId ?? '', reason }),
    }),
  ];
}

function accountActions(viewer: Viewer, { rule }: Blocker, user: User): Action[] {
  const { id: userId, username, ban } = user;
  if (rule === 'userBan' && ban && viewer.may('user.unban', user))
    return banActions({ ...ban, userId, username });
  if (rule === 'connectsPerUser')
    return [clearAction(rule, username, { userId }, !viewer.may('limit.clear', user))];
  if (rule !== 'lockout') return [];
  return [
    asAction({
      label: 'Unlock',
      icon: IconLockOpen,
      hidden: !viewer.may('user.unlock', user),
      title: `Unlock ${username}`,
      description: 'Clears the lock and the failed sign-ins.',
      done: `Unlocked ${username}`,
      apply: (reason) => api.security.unlock.mutate({ userId, reason }),
    }),
  ];
}

/** The ways to lift one blocker. Those beyond the viewer's role are hidden. */
export function liftActions(viewer: Viewer, blocker: Blocker, user?: User): Action[] {
  if (blocker.address !== null) return addressActions(viewer, blocker);
  return user ? accountActions(viewer, blocker, user) : [];
}
