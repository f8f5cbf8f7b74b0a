import { CONSOLE_CHANGED_EVENT, CONSOLE_ROOM } from '../../../shared/protocol.ts';
import { SECOND } from '../../../shared/time.ts';
import type { Lifecycle } from '../module.ts';
import type { Needs } from '../services.ts';

const PROMPT_MS = 50;
const TRICKLE_MS = 2 * SECOND;

/** Tells open consoles which routers to ask again. It sends no data, so it needs no permissions. */
export class ConsoleUpdates implements Lifecycle {
  private readonly stale = new Set<string>();
  private sendingSoon = false;

  constructor(private readonly deps: Needs<'roomEvents' | 'clock' | 'jobs'>) {}

  /** For what staff do: others should see it now. */
  changed(...routers: string[]): void {
    this.trickle(...routers);
    if (this.sendingSoon) return;
    this.sendingSoon = true;
    this.deps.clock.after(PROMPT_MS, () => this.send());
  }

  /** For what players do all the time, such as connecting. */
  trickle(...routers: string[]): void {
    for (const router of routers) this.stale.add(router);
  }

  start(): void {
    this.deps.jobs.every('update consoles', TRICKLE_MS, () => this.send());
  }

  async stop(): Promise<void> {
    this.send();
  }

  private send(): void {
    this.sendingSoon = false;
    if (this.stale.size === 0) return;
    const data = { routers: [...this.stale] };
    this.stale.clear();
    this.deps.roomEvents.toRoom({ room: CONSOLE_ROOM, event: CONSOLE_CHANGED_EVENT, data });
  }
}
