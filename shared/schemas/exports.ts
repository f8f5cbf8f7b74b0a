import { z } from 'zod';
import { time } from './common.ts';

const DATASETS = [
  'events',
  'atRisk',
  'loginHistory',
  'bans',
  'audit',
  'addressBans',
  'team',
  'accounts',
  'mutes',
] as const;
export type ExportDataset = (typeof DATASETS)[number];

export const createExportInput = z.object({
  dataset: z.enum(DATASETS),
  format: z.enum(['csv', 'json']),
  /** The input of the dataset's list procedure. Its `cursor` and `limit` are ignored. */
  filters: z.record(z.string(), z.unknown()).default({}),
});
export type ExportRequest = z.infer<typeof createExportInput>;
export type ExportFormat = ExportRequest['format'];

/** `url` is a path on this server. */
export const exportLink = z.object({ url: z.string(), expiresAt: time });
export type ExportLink = z.infer<typeof exportLink>;
