import { writeFileSync } from 'node:fs';
import { findBreaks } from './breaks.ts';
import { formatSurface, readRecord, type Surface } from './record.ts';

/** Writes `current` over the record, unless that would hide breaks. Returns those. */
export function updateRecord(file: string, current: Surface): string[] {
  const breaks = findBreaks(readRecord(file), current);
  if (breaks.length === 0) writeFileSync(file, formatSurface(current));
  return breaks;
}
