import { Hook } from '../../base/hook.ts';
import type { Transaction } from '../../db/database.ts';
import type { Row } from '../../db/schema.ts';
import type { Change } from '../sync/change-feed.ts';

/** Each service that stores something about a person says here, in its constructor, how it is removed. */
export class PersonalData {
  /** `user` is the row as it was before erasure. Add to `changes` what sockets must follow. */
  readonly onErase = new Hook<[tx: Transaction, user: Row<'users'>, changes: Change[]]>();

  /** Last wired first, so a service can still read what those that it depends on hold. */
  async erase(tx: Transaction, user: Row<'users'>): Promise<Change[]> {
    const changes: Change[] = [{ type: 'account', userId: user.id }];
    for (const eraser of this.onErase.handlers.toReversed()) await eraser(tx, user, changes);
    return changes;
  }
}
