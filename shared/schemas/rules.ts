import { z } from 'zod';
import { MAX_DURATION_SECONDS } from '../limits.ts';
import {
  MAX_PATTERNS,
  MAX_TERMS,
  RULE_EFFECTS,
  RULE_MODES,
  RULE_SUBJECTS,
  VERDICTS,
} from '../rules.ts';
import { WORD_CATEGORIES } from '../screening/categories.ts';
import { id, pageInput, reason, text, time, userRef } from './common.ts';

const subject = z.enum(RULE_SUBJECTS);
const words = z.array(text(1, 100)).max(MAX_TERMS).default([]);
const seconds = z.int().min(1).max(3600);
const most = z.int().min(1).max(1000);

/** A text is a hit if it meets any one condition. `accountAgeUnderSeconds` narrows them all. */
export const ruleTerms = z.object({
  name: text(1, 60),
  mode: z.enum(RULE_MODES).default('watch'),
  on: subject.default('chat'),
  categories: z.array(z.enum(WORD_CATEGORIES)).max(WORD_CATEGORIES.length).default([]),
  /** Whole words or phrases. A `*` at either end stands for any letters. */
  terms: words,
  /** What is never a hit of this rule's categories, terms or patterns. */
  allow: words,
  /** In RE2's syntax, whose matching takes linear time. Case is ignored. */
  patterns: z.array(text(1, 200)).max(MAX_PATTERNS).default([]),
  links: z.enum(['all', 'invites']).nullable().default(null),
  /** A host covers its subdomains, and may have a path, such as `discord.gg/ours`. */
  allowedHosts: z.array(text(1, 200)).max(200).default([]),
  /** Line breaks, direction overrides and piled-up marks. Masking tidies them. */
  untidy: z.boolean().default(false),
  /** One player says the same more than `times` times. */
  repeats: z.strictObject({ times: most, seconds }).nullable().default(null),
  /** More than `players` say the same, in a line of at least `minLength` letters. */
  crowd: z
    .strictObject({ players: most, seconds, minLength: z.int().min(1).max(500).default(20) })
    .nullable()
    .default(null),
  /** One player says more than `lines` lines. */
  pace: z.strictObject({ lines: most, seconds }).nullable().default(null),
  /** With no other condition, every line of such an account is a hit. */
  accountAgeUnderSeconds: z.int().min(1).max(MAX_DURATION_SECONDS).nullable().default(null),
  effects: z.array(z.enum(RULE_EFFECTS)).max(RULE_EFFECTS.length).default([]),
  /** Why, for the player. Without one, the hit's category chooses the words. */
  message: text(1, 200).nullable().default(null),
});
export type RuleTerms = z.infer<typeof ruleTerms>;

export const savedRule = ruleTerms.extend({
  id,
  /** Goes up with each change. */
  revision: z.number(),
  /** Its key in the recommended preset, if it came from there. */
  preset: z.string().nullable(),
});
export type SavedRule = z.infer<typeof savedRule>;

/** Both figures are of the last 30 days. */
export const rule = savedRule.extend({ hits: z.number(), disagreed: z.number() });
export type Rule = z.infer<typeof rule>;

const expected = z.object({ revision: z.int().optional() }).optional();

/** With a `ruleId` it replaces that rule. */
export const saveRuleInput = ruleTerms.extend({
  ruleId: id.optional(),
  reason: reason.optional(),
  expected,
});
export type SaveRuleInput = z.infer<typeof saveRuleInput>;

export const deleteRuleInput = z.object({ ruleId: id, reason: reason.optional(), expected });

export const applyPresetInput = z.object({
  preset: z.literal('recommended'),
  mode: z.enum(['watch', 'enforce']),
  reason: reason.optional(),
});

export const ladderStep = z.strictObject({
  strikes: z.int().min(1).max(100),
  /** `null` is a warning. */
  muteSeconds: z.int().min(1).max(MAX_DURATION_SECONDS).nullable(),
});

export const rulePolicy = z.object({
  strikeDays: z.int().min(1).max(365),
  ladder: z
    .array(ladderStep)
    .max(12)
    .refine(
      (steps) => steps.every((step, index) => step.strikes > (steps[index - 1]?.strikes ?? 0)),
      'must have more strikes at each step than at the one before',
    ),
  automaticShield: z.boolean(),
  /** How many new accounts, above the usual, make a surge. */
  surgeAccounts: z.int().min(2).max(5000),
  /** How long the automatic shield outlasts the raid's last lines. */
  shieldMinutes: z.int().min(1).max(1440),
});
export type RulePolicy = z.infer<typeof rulePolicy>;

export const setPolicyInput = rulePolicy
  .partial()
  .extend({ reason: reason.optional(), expected: rulePolicy.partial().optional() });

export const testRulesInput = z.object({
  texts: z.array(z.string().max(1000)).min(1).max(500),
  on: subject.default('chat'),
  accountAgeSeconds: z.int().min(0).default(0),
});
export type TestRulesInput = z.infer<typeof testRulesInput>;

const judged = { verdict: z.enum(VERDICTS), text: z.string() };

export const testResult = z.object({
  ...judged,
  hits: z.array(z.object({ ruleId: id, category: z.string() })),
});
export type TestResult = z.infer<typeof testResult>;

export const backtestInput = ruleTerms.extend({ name: ruleTerms.shape.name.default('Draft') });

export const backtest = z.object({
  /** The latest kept lines, or names. */
  checked: z.number(),
  /** When the oldest of them was said, or taken. */
  from: time.nullable(),
  hits: z.number(),
  players: z.number(),
  examples: z.array(
    z.object({ ...judged, player: userRef, category: z.string(), said: z.string(), at: time }),
  ),
});
export type Backtest = z.infer<typeof backtest>;

export const listHitsInput = pageInput.extend({ ruleId: id.optional(), userId: id.optional() });
export type ListHitsInput = z.infer<typeof listHitsInput>;

export const ruleHit = z.object({
  id,
  ruleId: id,
  createdAt: time,
  /** `null` for a name that was refused. */
  player: userRef.nullable(),
  room: z.string().nullable(),
  /** `null` once the line is no longer kept. */
  text: z.string().nullable(),
  category: z.string(),
  /** Empty while the rule only watched. */
  effects: z.array(z.enum(RULE_EFFECTS)),
  /** Staff marked it as wrong. */
  disputed: z.boolean(),
  /** They did that, or dismissed its case, undid its strike or sanction, or granted its appeal. */
  disagreed: z.boolean(),
});
export type RuleHit = z.infer<typeof ruleHit>;

export const disputeHitInput = z.object({ hitId: id, disputed: z.boolean().default(true) });
