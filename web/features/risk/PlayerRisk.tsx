import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { AccountSecurity } from '../../../shared/schemas/risk.ts';
import type { User } from '../../../shared/schemas/users.ts';
import { trpc } from '../../client/api.ts';
import { useViewer } from '../../client/session.ts';
import { ActionButtons } from '../../ui/actions.tsx';
import { type Column, DataTable } from '../../ui/DataTable.tsx';
import { AddressLink, TextLink } from '../../ui/links.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { Facts, Panel, Section } from '../../ui/Page.tsx';
import { QueryView } from '../../ui/QueryView.tsx';
import { Time } from '../../ui/Time.tsx';
import { Mono } from '../../ui/text.tsx';
import { riskActions } from './risk-actions.tsx';
import { LastSignIn, Lock, Status, toneOf } from './risk-parts.tsx';

const factorColumns: Column<AccountSecurity['factors'][number]>[] = [
  { header: 'Factor', cell: (factor) => factor.explanation },
  {
    header: 'Now',
    width: 140,
    cell: ({ factor, value }) => (['locked', 'suspicious'].includes(factor) ? 'Yes' : value),
  },
  { header: 'Points', width: 140, cell: ({ points }) => `+${points}` },
];

const seenColumns: Column<{ firstSeenAt: string; lastSeenAt: string }>[] = [
  { header: 'First seen', width: 140, cell: (row) => <Time value={row.firstSeenAt} /> },
  { header: 'Last seen', width: 140, cell: (row) => <Time value={row.lastSeenAt} /> },
];

function Verdict({ risk, action }: { risk: AccountSecurity; action?: ReactNode }): ReactNode {
  return (
    <Notice
      tone={toneOf(risk.category)}
      title={`Risk score ${risk.riskScore}: ${risk.category}`}
      action={action}
    >
      {risk.lockedUntil && (
        <>
          The account is locked, and opens <Time value={risk.lockedUntil} />.{' '}
        </>
      )}
      {risk.advice}
    </Notice>
  );
}

/** For the overview: shows only while the account is locked or suspicious. */
export function RiskNotice({ userId }: { userId: string }): ReactNode {
  const { data: risk } = useQuery(trpc.security.account.queryOptions({ userId }));
  if (!risk?.status || risk.status === 'monitoring') return null;
  const details = (
    <TextLink to="/players/$userId" params={{ userId }} search={{ tab: 'security' }}>
      See why
    </TextLink>
  );
  return <Verdict risk={risk} action={details} />;
}

export function PlayerRisk({ user }: { user: User }): ReactNode {
  const mayAct = useViewer().may('user.unlock', user);
  const account = useQuery(trpc.security.account.queryOptions({ userId: user.id }));
  return (
    <QueryView query={account}>
      {(risk) => (
        <>
          <Section title="Risk" actions={mayAct && <ActionButtons actions={riskActions(risk)} />}>
            <Verdict risk={risk} />
            <Panel>
              <Facts
                facts={{
                  Status: <Status risk={risk} />,
                  Lock: <Lock risk={risk} />,
                  'Failures in a row': risk.failedAttempts.toLocaleString(),
                  'Last failure': <Time value={risk.lastFailedAttempt} />,
                  'Last sign-in': <LastSignIn risk={risk} />,
                  TOTP: risk.totpEnabled ? 'On' : 'Off',
                }}
              />
            </Panel>
            <DataTable
              label="Risk factors"
              columns={factorColumns}
              rows={risk.factors}
              rowKey={({ factor }) => factor}
              empty={{ title: 'No factor scores' }}
            />
          </Section>
          <Section title="Addresses">
            <DataTable<AccountSecurity['addresses'][number]>
              label="Addresses"
              columns={[
                { header: 'Address', cell: (row) => <AddressLink {...row} /> },
                ...seenColumns,
              ]}
              rows={risk.addresses}
              rowKey={(row) => `${row.address}`}
              empty={{ title: 'No address on record' }}
            />
          </Section>
          <Section title="Devices">
            <DataTable<AccountSecurity['devices'][number]>
              label="Devices"
              columns={[
                { header: 'Device', cell: (row) => <Mono>{row.deviceId}</Mono> },
                ...seenColumns,
              ]}
              rows={risk.devices}
              rowKey={(row) => row.deviceId}
              empty={{ title: 'No device on record' }}
            />
          </Section>
        </>
      )}
    </QueryView>
  );
}
