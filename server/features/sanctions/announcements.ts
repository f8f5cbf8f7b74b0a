import type { Actor } from '../audit/actor.ts';
import type { Needs } from '../services.ts';

export class Announcements {
  constructor(private readonly deps: Needs<'staff'>) {}

  /** It goes through the change feed, so it reaches every node even while Redis is down. */
  send(actor: Actor, text: string): Promise<void> {
    return this.deps.staff.run(actor, 'announcements.send', async () => ({
      action: 'announcement.send',
      target: { type: 'everyone', id: null, name: null },
      details: { text },
      changes: [{ type: 'announcement', text }],
      result: undefined,
    }));
  }
}
