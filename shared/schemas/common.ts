import { z } from 'zod';
import {
  DEFAULT_PAGE_SIZE,
  MAX_DURATION_SECONDS,
  MAX_PAGE_SIZE,
  MAX_REASON_LENGTH,
} from '../limits.ts';
import { characterCount } from '../text.ts';
import { ACTOR_TYPES } from '../vocabulary.ts';

/** Holds `base` to a length in characters; zod's own bounds count UTF-16 units. */
export function withLength(base: z.ZodString, min: number, max: number): z.ZodString {
  const fits = (value: string): boolean => {
    const length = value.length > 2 * max ? Infinity : characterCount(value);
    return length >= min && length <= max;
  };
  return base
    .refine(fits, `must have ${min} to ${max} characters`)
    .meta({ minLength: min, maxLength: max });
}

export function text(min: number, max: number): z.ZodString {
  return withLength(z.string().trim(), min, max);
}

export const id = z.string().min(1).max(128);
export const reason = text(1, MAX_REASON_LENGTH);
export const time = z.iso.datetime({
  offset: true,
  error: 'must be an ISO 8601 time with an offset, such as 2027-03-01T18:00:00Z',
});

const durationRule = 'must be a whole number of seconds up to 100 years, or null for permanent';
export const durationSeconds = z
  .int(durationRule)
  .min(1, durationRule)
  .max(MAX_DURATION_SECONDS, durationRule)
  .nullable();

export const pageInput = z.object({
  cursor: z.string().max(512).nullish(),
  limit: z.int().min(1).max(MAX_PAGE_SIZE).default(DEFAULT_PAGE_SIZE),
});
export type PageInput = z.infer<typeof pageInput>;

export const timeRange = { from: time.optional(), to: time.optional() };

export interface Page<Item> {
  items: Item[];
  nextCursor: string | null;
  total: number;
  totalCapped: boolean;
}

export function pageOf<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{
  items: z.ZodArray<Item>;
  nextCursor: z.ZodNullable<z.ZodString>;
  total: z.ZodNumber;
  totalCapped: z.ZodBoolean;
}> {
  return z.object({
    items: z.array(item),
    nextCursor: z.string().nullable(),
    total: z.number(),
    totalCapped: z.boolean(),
  });
}

/** The answer of a mutation that has nothing to report. */
export const nothing = z.void();

export const created = z.object({ id });

export const actor = z.object({
  type: z.enum(ACTOR_TYPES),
  id: id.nullable(),
  name: z.string().nullable(),
});
export type ActorView = z.infer<typeof actor>;

export const userRef = z.object({ id, username: z.string() });
export type UserRef = z.infer<typeof userRef>;

/** `address` is masked for moderators; `addressRef` stands for the whole one in filters. */
export const addressFields = { address: z.string().nullable(), addressRef: z.string().nullable() };

export const sortOrder = z.enum(['asc', 'desc']).default('desc');
