import { bucketOf } from '../../base/addresses.ts';

/** Whom an occurrence, or a row that counts many, names. */
export interface Origin {
  userId: string | null;
  address: string | null;
}

/** Rows a minute. An address has more, so that one account cannot use up its neighbours'. */
const ROWS = { user: 3, address: 8 };

export function originKey({ userId, address }: Origin): string {
  return `${userId} ${address && bucketOf(address)}`;
}

/** The rows that each user and each address has begun in one group and minute. */
export class RowShares {
  private readonly begun = new Map<string, number>();

  spend({ userId, address }: Origin): void {
    for (const key of [userId, address && bucketOf(address)])
      if (key) this.begun.set(key, this.rowsOf(key) + 1);
  }

  /**
   * `null` while both have a share left. The first row past it names both, which is all that one
   * account at one address ever needs. Later ones name only the side that floods.
   */
  flooder({ userId, address }: Origin): Origin | null {
    const userOver = this.rowsOf(userId) - ROWS.user;
    const addressOver = this.rowsOf(address && bucketOf(address)) - ROWS.address;
    if (userOver > 0) return { userId, address: null };
    if (addressOver > 0) return { userId: null, address };
    return userOver === 0 || addressOver === 0 ? { userId, address } : null;
  }

  private rowsOf(key: string | null): number {
    return (key && this.begun.get(key)) || 0;
  }
}
