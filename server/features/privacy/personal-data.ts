import type { Transaction } from '../../db/database.ts';
import type { Row } from '../../db/schema.ts';
import type { Change } from '../sync/change-feed.ts';

/** `user` is the row as it was before erasure. Add to `changes` what sockets must follow. */
export type Eraser = (
  tx: Transaction,
  user: Row<'users'>,
  changes: Change[],
) => PromiseLike<unknown>;

/** Each feature that stores something about a person says here, in its constructor, how it is removed. */
export class PersonalData {
  private readonly erasers: Eraser[] = [];

  onErase(eraser: Eraser): void {
    this.erasers.push(eraser);
  }

  /** Last wired first, so a feature can still read what those that it depends on hold. */
  async erase(tx: Transaction, user: Row<'users'>): Promise<Change[]> {
    const changes: Change[] = [{ type: 'account', userId: user.id }];
    for (const eraser of this.erasers.toReversed()) await eraser(tx, user, changes);
    return changes;
  }
}
