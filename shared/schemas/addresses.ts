import { z } from 'zod';
import { actor, durationSeconds, id, pageInput, reason, time, userRef } from './common.ts';

/** An address, a CIDR range or an `addressRef`. */
const range = z.string().trim().min(1).max(128);

export const previewRangeInput = z.object({ range });

export const banAddressInput = z.object({ range, reason, durationSeconds });

export const unbanAddressInput = z.object({ banId: id, reason: reason.optional() });

const addressBanFilters = z.object({
  active: z.boolean().optional(),
  importId: id.optional(),
  /** Only the bans that cover this address or range. */
  address: range.optional(),
});
export const listAddressBansInput = pageInput.extend(addressBanFilters.shape);
export type ListAddressBansInput = z.infer<typeof listAddressBansInput>;

export const addressBanSummary = z.object({ id, range, reason, expiresAt: time.nullable() });
export type AddressBanSummary = z.infer<typeof addressBanSummary>;

export const addressBan = addressBanSummary.extend({
  /** Stands for `range`. */
  addressRef: z.string(),
  createdAt: time,
  createdBy: actor,
  liftedAt: time.nullable(),
  active: z.boolean(),
  importId: id.nullable(),
});
export type AddressBan = z.infer<typeof addressBan>;

export const rangePreview = z.object({
  /** What would be banned. */
  range: z.string(),
  /** Why `addresses.ban` would refuse it. */
  refusal: z.string().nullable(),
  /** The most recently seen of `total`. */
  accounts: z.array(userRef.extend({ role: z.string(), address: z.string(), lastSeenAt: time })),
  total: z.number(),
  totalCapped: z.boolean(),
});
export type RangePreview = z.infer<typeof rangePreview>;

export const importInput = z.object({ text: z.string(), reason, dryRun: z.boolean() });
export type ImportInput = z.infer<typeof importInput>;

const importFormat = z.enum(['list', 'csv', 'json', 'jsonl']);
export type ImportFormat = z.infer<typeof importFormat>;

export const importResult = z.object({
  /** `null` after a dry run, or when the file held no ban. */
  importId: id.nullable(),
  format: importFormat,
  /** All that the import holds: those `added`, and those that were banned already. */
  ranges: z.number(),
  added: z.number(),
  duplicates: z.number(),
  skipped: z.array(z.object({ line: z.number(), why: z.string() })),
});
export type ImportResult = z.infer<typeof importResult>;

export const addressImport = z.object({
  id,
  status: z.enum(['importing', 'active', 'removed']),
  format: importFormat,
  reason: z.string(),
  createdAt: time,
  createdBy: actor,
  ranges: z.number(),
  added: z.number(),
  /** How many of `ranges` are stored so far. */
  written: z.number(),
  duplicates: z.number(),
  skipped: z.number(),
  removedAt: time.nullable(),
});
export type AddressImport = z.infer<typeof addressImport>;
export type ImportStatus = AddressImport['status'];

export const removeImportInput = z.object({ importId: id, reason: reason.optional() });
