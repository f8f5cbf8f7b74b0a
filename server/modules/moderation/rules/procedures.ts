import { z } from 'zod';
import { pageOf } from '../../../../shared/schemas/common.ts';
import {
  backtest,
  backtestInput,
  listHitsInput,
  rule,
  ruleHit,
  rulePolicy,
  testResult,
  testRulesInput,
} from '../../../../shared/schemas/rules.ts';
import { doorsTo } from '../../../core/index.ts';
import type { Services } from '../services.ts';

const door = doorsTo<Services>();

export const procedures = {
  'rules.list': door
    .staff('rules.view')
    .meta({ route: ['GET /admin/rules', 'List the rules, with their hits'] })
    .output(pageOf(rule))
    .query(async ({ ctx }) => {
      const items = await ctx.services.hitLog.rules();
      return { items, nextCursor: null, total: items.length, totalCapped: false };
    }),

  'rules.modes': door
    .staff('rules.view')
    .meta({
      route: ['GET /admin/rule-modes', 'Count the rules that are enforced, and those that watch'],
    })
    .output(z.object({ enforce: z.number(), watch: z.number() }))
    .query(({ ctx }) => {
      const modes = Object.values(ctx.services.rulebook.screeners).flatMap(({ rules }) => rules);
      const enforce = modes.filter(({ mode }) => mode === 'enforce').length;
      return { enforce, watch: modes.length - enforce };
    }),

  'rules.policy': door
    .staff('rules.view')
    .meta({ route: ['GET /admin/rule-policy', 'Read the ladder, and the automatic shield'] })
    .output(rulePolicy)
    .query(({ ctx }) => ctx.services.rulebook.readPolicy()),

  'rules.hits': door
    .staff('rules.view')
    .meta({ route: ['GET /admin/rule-hits', 'List what the rules have caught'] })
    .input(listHitsInput.prefault({}))
    .output(pageOf(ruleHit))
    .query(({ ctx, input }) => ctx.services.hitLog.list(ctx.actor, input)),

  /** Rules that watch are tried as if they were enforced. */
  'rules.test': door
    .staff('rules.view')
    .meta({ route: ['POST /admin/rule-tests', 'Try texts against the rules'] })
    .input(testRulesInput)
    .output(z.array(testResult))
    .query(({ ctx, input }) => ctx.services.trials.test(input)),

  /** It replays the draft over the latest 50,000 kept lines or names. */
  'rules.backtest': door
    .staff('rules.manage')
    .meta({ route: ['POST /admin/rule-backtests', 'Try a draft against the kept chat or names'] })
    .input(backtestInput)
    .output(backtest)
    .query(({ ctx, input }) => ctx.services.trials.backtest(ctx.actor, input)),
};
