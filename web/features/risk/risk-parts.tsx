import type { ReactNode } from 'react';
import { RISK_CATEGORIES, type RiskCategory, type RiskStatus } from '../../../shared/risk.ts';
import type { AccountRisk } from '../../../shared/schemas/risk.ts';
import { Badge, type Tone } from '../../ui/Badge.tsx';
import { labelOf } from '../../ui/format.ts';
import { AddressLink } from '../../ui/links.tsx';
import { Time } from '../../ui/Time.tsx';
import { Muted } from '../../ui/text.tsx';

const COLOUR_TONES = { red: 'danger', orange: 'severe', yellow: 'warning', green: 'good' } as const;
const STATUS_TONES: Record<RiskStatus, Tone> = {
  locked: 'danger',
  suspicious: 'warning',
  monitoring: 'neutral',
};

interface RiskProps {
  risk: AccountRisk;
}

export function toneOf(category: RiskCategory): Tone {
  return COLOUR_TONES[RISK_CATEGORIES[category].colour];
}

export function Score({ risk: { riskScore, category } }: RiskProps): ReactNode {
  return (
    <Badge tone={toneOf(category)}>
      {riskScore} · {labelOf(category)}
    </Badge>
  );
}

export function Status({ risk: { status, flagged } }: RiskProps): ReactNode {
  if (status === null) return <Muted>Not at risk</Muted>;
  return (
    <>
      <Badge tone={STATUS_TONES[status]}>{labelOf(status)}</Badge>{' '}
      {flagged && <Badge tone="info">Flagged</Badge>}
    </>
  );
}

export function Lock({ risk: { lockedUntil, lockCause } }: RiskProps): ReactNode {
  if (lockedUntil === null) return <Muted>None</Muted>;
  return (
    <>
      <div>
        Ends <Time value={lockedUntil} />
      </div>
      <Muted>{lockCause}</Muted>
    </>
  );
}

interface AttemptProps {
  at: string;
  address: string | null;
  addressRef: string | null;
}

export function WhenAndWhere({ at, address, addressRef }: AttemptProps): ReactNode {
  return (
    <>
      <div>
        <Time value={at} />
      </div>
      <AddressLink address={address} addressRef={addressRef} />
    </>
  );
}

export function LastSignIn({ risk: { lastSignIn } }: RiskProps): ReactNode {
  return lastSignIn ? <WhenAndWhere {...lastSignIn} /> : <Muted>Never</Muted>;
}
