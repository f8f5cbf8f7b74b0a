import type { Scope } from '../../../shared/permissions.ts';
import { DAY, SECOND } from '../../../shared/time.ts';
import type { Actor } from '../../core/index.ts';
import { createKey, revokeKey } from '../../modules/integrations/index.ts';
import { banUser } from '../../modules/moderation/index.ts';
import { signUp } from './accounts.ts';
import type { Chapter, Moment } from './chapter.ts';

const BACKEND_ADDRESS = '198.18.0.10';

export const apiKeys: Chapter = {
  past(services, cast): Moment[] {
    const made = new Map<string, { id: string; key: string }>();
    const create = (daysAgo: number, name: string, scopes: Scope[]): Moment => ({
      daysAgo,
      happen: async () =>
        made.set(name, await createKey.run(services, cast.actor(cast.admin), { name, scopes })),
    });
    const use = (name: string): Promise<Actor> =>
      services.apiKeys.authenticate(made.get(name)?.key ?? '', BACKEND_ADDRESS);
    const cheat = cast.character('wall_walker', 5);
    return [
      create(26, 'Load test', ['tokens']),
      create(24, 'Anti-cheat', ['check', 'moderate']),
      create(18, 'Prometheus', ['read']),
      {
        daysAgo: 22,
        happen: () =>
          revokeKey.run(services, cast.actor(cast.admin), {
            keyId: made.get('Load test')?.id ?? '',
            reason: 'The test is over',
          }),
      },
      signUp(services, cheat),
      {
        daysAgo: 0.6,
        happen: async () =>
          banUser.run(services, await use('Anti-cheat'), {
            userId: cheat.id,
            reason: 'Modified game client',
            durationSeconds: (14 * DAY) / SECOND,
          }),
      },
      { daysAgo: 0.01, happen: () => use('Prometheus') },
    ];
  },
};
