import { defineModule } from '../../core/index.ts';
import * as actions from './actions.ts';
import { procedures } from './procedures.ts';
import { classes } from './services.ts';

export { golfBot } from './golf/bot.ts';
export { isPlaying } from './inspector.ts';
export { seededRandom } from './random.ts';
export type { Offered } from './services.ts';
export { toGameMove } from './views.ts';

export const games = defineModule(classes, procedures, [actions]);
