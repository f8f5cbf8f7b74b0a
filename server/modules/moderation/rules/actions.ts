import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { AppError } from '../../../../shared/errors.ts';
import { MAX_RULES } from '../../../../shared/rules.ts';
import type { SaveRuleInput } from '../../../../shared/schemas/rules.ts';
import {
  applyPresetInput,
  deleteRuleInput,
  disputeHitInput,
  rulePolicy,
  ruleTerms,
  savedRule,
  saveRuleInput,
  setPolicyInput,
} from '../../../../shared/schemas/rules.ts';
import {
  BLANK_RULE,
  RECOMMENDED_CHAT_HOURS,
  RECOMMENDED_RULES,
} from '../../../../shared/screening/preset.ts';
import { newId } from '../../../base/ids.ts';
import type { AuditTarget } from '../../../core/index.ts';
import { actionsOf, differing, requireExpected, updateSettings } from '../../../core/index.ts';
import type { Services } from '../services.ts';
import { undoPolicyChange, undoPreset, undoRuleChange } from './inverses.ts';
import { soundRule, unmasked } from './sound-rule.ts';

const action = actionsOf<Services>();
const ALL_RULES: AuditTarget = { type: 'rules', id: null, name: null };

/** It takes a whole rule, with `ruleId` to replace one. */
export const saveRule = action({
  name: 'rule.save',
  label: 'Rule saved',
  tone: 'info',
  undo: undoRuleChange,
  permission: 'rules.manage',
  procedure: 'rules.save',
  route: ['POST /admin/rules', 'Create or replace a rule'],
  input: saveRuleInput,
  output: savedRule,
  async apply({ rulebook }, { tx, input }) {
    // Only the preset, which takes this as a step, can give one.
    const { ruleId, expected, preset = null } = input as SaveRuleInput & { preset?: string };
    const old = ruleId === undefined ? null : await rulebook.get(tx, ruleId);
    requireExpected(expected, old ?? {});
    if (!old && (await rulebook.all(tx)).length >= MAX_RULES)
      throw new AppError('CONFLICT', `There are ${MAX_RULES} rules, which is the limit.`);
    const given = ruleTerms.parse(input);
    const terms = soundRule(old ? unmasked(given, old.terms) : given);
    const row = old ?? { id: newId(), preset, revision: 0, deleted: false };
    return {
      target: { type: 'rule', id: row.id, name: terms.name },
      state: {
        old: old && differing(old.terms, terms),
        new: differing(terms, old?.terms ?? { ...BLANK_RULE, mode: null }),
      },
      changes: [{ type: 'rules' }],
      result: await rulebook.store(tx, { ...row, terms }),
    };
  },
});

export const deleteRule = action({
  name: 'rule.delete',
  label: 'Rule deleted',
  tone: 'warning',
  undo: undoRuleChange,
  permission: 'rules.manage',
  procedure: 'rules.delete',
  route: ['DELETE /admin/rules/:ruleId', 'Delete a rule'],
  input: deleteRuleInput,
  async apply({ rulebook }, { tx, input: { ruleId, expected } }) {
    const old = await rulebook.get(tx, ruleId);
    requireExpected(expected, old);
    await rulebook.store(tx, { ...old, deleted: true });
    return {
      target: { type: 'rule', id: ruleId, name: old.name },
      state: { old: { mode: old.terms.mode }, new: null },
      changes: [{ type: 'rules' }],
    };
  },
});

export const setPolicy = action({
  name: 'rules.set_policy',
  label: 'Ladder or shield changed',
  tone: 'info',
  undo: undoPolicyChange,
  permission: 'rules.manage',
  procedure: 'rules.setPolicy',
  route: ['PATCH /admin/rule-policy', 'Change the ladder, or the automatic shield'],
  input: setPolicyInput,
  output: rulePolicy,
  async apply({ rulebook }, { tx, input: { reason: _, expected, ...fields } }) {
    const old = await rulebook.readPolicy(tx);
    requireExpected(expected, old);
    await rulebook.changePolicy(tx, fields);
    const policy = await rulebook.readPolicy(tx);
    return {
      target: ALL_RULES,
      state: { old: differing(old, policy), new: differing(policy, old) },
      changes: [{ type: 'rules' }],
      result: policy,
    };
  },
});

/**
 * It is for admins, since it changes a setting. A rule that an earlier application made keeps its
 * edits, and only takes the mode.
 */
export const applyPreset = action({
  name: 'rules.apply_preset',
  label: 'Preset applied',
  tone: 'good',
  undo: undoPreset,
  permission: 'settings.manage',
  procedure: 'rules.applyPreset',
  route: ['POST /admin/rule-presets/:preset', 'Apply the recommended rules'],
  input: applyPresetInput,
  async apply({ rulebook, settings }, { tx, input: { preset, mode }, step }) {
    const present = await rulebook.all(tx);
    for (const rule of RECOMMENDED_RULES) {
      const old = present.find((one) => one.preset === rule.preset);
      const wanted = mode === 'watch' ? mode : rule.mode;
      if (old?.mode === wanted) continue;
      const effects = old?.effects.length ? old.effects : rule.effects;
      await step(saveRule, { ...rule, ...old, effects, ruleId: old?.id, mode: wanted });
    }
    const automaticShield = mode === 'enforce';
    if ((await rulebook.readPolicy(tx)).automaticShield !== automaticShield)
      await step(setPolicy, { automaticShield });
    if ((await settings.read(tx)).chatRetentionHours < RECOMMENDED_CHAT_HOURS)
      await step(updateSettings, { chatRetentionHours: RECOMMENDED_CHAT_HOURS });
    return { target: ALL_RULES, state: { old: null, new: { preset, mode } } };
  },
});

export const disputeHit = action({
  name: 'rule.dispute_hit',
  label: 'Hit reviewed',
  undo: 'Mark the hit the other way instead.',
  permission: 'rules.view',
  procedure: 'rules.disputeHit',
  route: ['PUT /admin/rule-hits/:hitId/disputed', 'Mark a hit as wrong, or take the mark back'],
  input: disputeHitInput,
  async apply({ db, rulebook }, { tx, input: { hitId, disputed } }) {
    const { ruleHits } = db.tables;
    const seq = z.coerce.number().int().catch(0).parse(hitId);
    const [hit] = await tx.select().from(ruleHits).where(eq(ruleHits.seq, seq));
    if (!hit) throw new AppError('NOT_FOUND', 'There is no hit with this id.');
    await tx.update(ruleHits).set({ disputed, reviewable: true }).where(eq(ruleHits.seq, seq));
    const { id, name } = await rulebook.get(tx, hit.ruleId, true);
    return {
      target: { type: 'rule', id, name },
      state: { old: { disputed: hit.disputed }, new: { disputed } },
      details: { hitId },
    };
  },
});
