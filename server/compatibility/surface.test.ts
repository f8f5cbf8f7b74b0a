import { expect, test } from 'vitest';
import { recordedReleases, releasePath } from './data/releases.ts';
import { findBreaks } from './surface/breaks.ts';
import { currentSurface } from './surface/current.ts';
import { readRecord } from './surface/record.ts';

test('the public surface keeps all that is recorded, and all of it is recorded', async () => {
  const [recorded, current] = [readRecord(), await currentSurface()];

  expect(findBreaks(recorded, current), 'programs rely on these').toEqual([]);
  expect(current, 'to record additions, run npm run compatibility:surface').toEqual(recorded);
});

test.each(recordedReleases())('the record breaks nothing that %s promised', (release) => {
  const promised = readRecord(releasePath(release, 'surface.txt'));

  expect(promised).toHaveProperty(['procedure users.ban']);
  expect(findBreaks(promised, readRecord())).toEqual([]);
});
