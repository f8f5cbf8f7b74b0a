import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { SECOND } from '../../../shared/time.ts';
import { trpc } from '../../client/api.ts';
import { countOf } from '../../ui/format.ts';
import { QueryView } from '../../ui/QueryView.tsx';
import { Tile, Tiles } from '../../ui/Tile.tsx';

/** The hour moves on with time alone, so the figures are asked for rather than announced. */
const REFRESH_MS = 5 * SECOND;

export function LastHourTiles(): ReactNode {
  const lastHour = useQuery(
    trpc.security.lastHour.queryOptions(undefined, { refetchInterval: REFRESH_MS }),
  );
  return (
    <QueryView query={lastHour}>
      {({ events, authFailures, suspiciousActivity, csrfBlocks, csrfAddresses, capped }) => (
        <Tiles>
          <Tile
            to="/security"
            search={{ range: '1h' }}
            label="Security events"
            value={events}
            note={capped ? 'Or more, in the last hour' : 'In the last hour'}
          />
          <Tile
            to="/security"
            search={{ range: '1h', type: 'auth_failures' }}
            label="Auth failures"
            value={authFailures}
            note="In the last hour"
          />
          <Tile
            to="/security"
            search={{ range: '1h', type: 'suspicious_activity' }}
            label="Suspicious activity"
            value={suspiciousActivity}
            tone={suspiciousActivity > 0 ? 'danger' : undefined}
            note="In the last hour"
          />
          <Tile
            to="/security"
            search={{ range: '1h', type: 'csrf_blocked' }}
            label="CSRF blocks"
            value={csrfBlocks}
            tone={csrfBlocks > 0 ? 'warning' : undefined}
            note={`${countOf(csrfAddresses, 'address', 'addresses')} in the last hour`}
          />
        </Tiles>
      )}
    </QueryView>
  );
}
