import { expect, test } from 'vitest';
import { mergeEvidence } from './merge-evidence.ts';

const line = (second, text) => ({
  userId: 'u',
  username: 'u',
  text,
  sentAt: new Date(second * 1000).toISOString(),
});
const report = (room, evidence = {}) => ({
  room,
  evidence: { chat: [], erasedMessages: 0, intact: true, game: null, ...evidence },
});

test('overlapping chat shows once and in order, and real repeats stay', () => {
  const scenes = mergeEvidence([
    report('room:a', { chat: [line(2, 'spam'), line(2, 'spam'), line(3, 'last')] }),
    report('room:b', { chat: [line(2, 'spam')] }),
    report('room:a', { chat: [line(1, 'first'), line(2, 'spam'), line(2, 'spam')] }),
    report(null),
  ]);
  expect(scenes.map(({ chat }) => chat.map(({ text }) => text))).toEqual([
    ['first', 'spam', 'spam', 'last'],
    ['spam'],
  ]);
});

test('a sound report does not hide a damaged one, and the replay reaches the latest', () => {
  const game = (seq) => ({ gameId: 'g', code: 'CODE', seq, moves: [] });
  expect(
    mergeEvidence([
      report('game:g', { game: game(9), intact: false }),
      report(null, { game: game(4), erasedMessages: 2 }),
    ]),
  ).toMatchObject([{ room: 'game:g', intact: false, erasedMessages: 2, game: { seq: 9 } }]);
});
