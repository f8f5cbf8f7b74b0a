import { defineModule } from '../../core/index.ts';
import * as appealsActions from './appeals/actions.ts';
import * as bansActions from './bans/actions.ts';
import * as casesActions from './cases/actions.ts';
import { procedures as cases } from './cases/procedures.ts';
import * as sanctionsActions from './sanctions/actions.ts';
import { procedures as sanctions } from './sanctions/procedures.ts';
import { classes } from './services.ts';
import { procedures as team } from './team/procedures.ts';

export { decideAppeal } from './appeals/actions.ts';
export { amendBan, banUser, unbanUser } from './bans/actions.ts';
export { decideCase } from './cases/actions.ts';
export { addNote, kickUser } from './sanctions/actions.ts';
export type { Offered } from './services.ts';

export const moderation = defineModule(classes, { ...cases, ...sanctions, ...team }, [
  appealsActions,
  bansActions,
  casesActions,
  sanctionsActions,
]);
