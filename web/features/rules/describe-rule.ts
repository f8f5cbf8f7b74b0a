import type { RuleEffect, RuleMode } from '../../../shared/rules.ts';
import type { RuleTerms } from '../../../shared/schemas/rules.ts';
import type { WordCategory } from '../../../shared/screening/categories.ts';
import type { Tone } from '../../ui/Badge.tsx';
import { durationLabel } from '../../ui/duration.ts';
import { countOf } from '../../ui/format.ts';

export const MODES: Record<RuleMode, { label: string; tone: Tone; effect: string }> = {
  off: { label: 'Off', tone: 'neutral', effect: 'It does nothing.' },
  watch: { label: 'Watching', tone: 'info', effect: 'It only records what it would have caught.' },
  enforce: { label: 'Enforced', tone: 'good', effect: 'It acts on players.' },
};

export const CATEGORY_WORDS: Record<WordCategory, string> = {
  profanity: 'profanity',
  slur: 'slurs',
  sexual: 'sexual words',
  insult: 'insults',
  threat: 'threats',
};

export const EFFECT_WORDS: Record<RuleEffect, string> = {
  mask: 'mask it',
  block: 'block it',
  report: 'open a case',
  strike: 'add a strike',
};

const either = new Intl.ListFormat('en-GB', { type: 'disjunction' });
const both = new Intl.ListFormat('en-GB');

function conditionOf(rule: RuleTerms): string {
  const { on, categories, terms, patterns, links, untidy, repeats, crowd, pace } = rule;
  const within = (seconds: number): string => `in ${durationLabel(seconds)}`;
  const contents = [
    ...categories.map((category) => CATEGORY_WORDS[category]),
    terms.length > 0 &&
      (terms.length <= 3
        ? either.format(terms.map((term) => `“${term}”`))
        : `one of ${countOf(terms.length, 'own term')}`),
    patterns.length > 0 &&
      (patterns.length === 1 ? 'a pattern' : `one of ${patterns.length} patterns`),
    links && (links === 'all' ? 'a link' : 'an invitation link'),
    untidy && 'line breaks, direction overrides or piled-up marks',
  ].filter((part) => typeof part === 'string');
  const conditions = [
    contents.length > 0 && `a ${on === 'chat' ? 'line' : 'name'} has ${either.format(contents)}`,
    repeats &&
      `a player says the same more than ${countOf(repeats.times, 'time')} ${within(repeats.seconds)}`,
    crowd && `more than ${countOf(crowd.players, 'player')} say the same ${within(crowd.seconds)}`,
    pace && `a player writes more than ${countOf(pace.lines, 'line')} ${within(pace.seconds)}`,
  ].filter((part) => typeof part === 'string');
  const age = rule.accountAgeUnderSeconds;
  const young = age === null ? [] : [`the account is under ${durationLabel(age)} old`];
  return [conditions.join(', or '), ...young].filter(Boolean).join(', and ');
}

function effectsOf({ effects, untidy }: Pick<RuleTerms, 'effects'> & { untidy?: boolean }): string {
  const words = effects.map((effect) =>
    effect === 'mask' && untidy ? 'tidy it' : EFFECT_WORDS[effect],
  );
  return both.format(words) || 'only record it';
}

export function sentenceFor(rule: RuleTerms): string {
  const condition = conditionOf(rule);
  return condition ? `If ${condition}: ${effectsOf(rule)}.` : 'It has no condition yet.';
}
