import { expect, test } from 'vitest';
import { DateColumn } from './dates.ts';

function read(...cells) {
  const column = new DateColumn();
  for (const cell of cells) column.note(cell);
  return cells.map((cell) => {
    const at = column.read(cell);
    return at.why?.match(/ambiguous|no date/)[0] ?? new Date(at).toISOString().slice(0, 16);
  });
}

test.each([
  '2032-01-20',
  '2032/1/20',
  '20320120',
  '20 Jan 2032',
  '20-Jan-32',
  'January 20th, 2032',
  '20. Januar 2032',
  '20 de enero de 2032',
  '20.01.2032',
  '20/01/32',
  '1/20/2032',
  '48233',
  '1958169600',
  '1958169600000',
])('%s needs no guess', (cell) => {
  expect(read(cell)).toEqual(['2032-01-20T00:00']);
});

test.each([
  '2032-01-20T18:00:00.000Z',
  '2032-01-20 19:00:00 +0100',
  '2032-01-20T12:30-05:30',
  '2032-01-20 18:00',
  'Tue, 20 Jan 2032 18:00:00 GMT',
  '1/20/2032 6:00 PM',
  '20.01.2032, 19:00 UTC+1',
  '48233.75',
  '48233,75',
])('%s has its time of day', (cell) => {
  expect(read(cell)).toEqual(['2032-01-20T18:00']);
});

test.each([
  '2032-02-30',
  '31/31/2032',
  '2032-01-20 25:00',
  '2032-01-20 18:00 PST',
  'Jan 2032',
  '86400',
  'soon',
])('%s is no date', (cell) => {
  expect(read(cell)).toEqual(['no date']);
});

test('one day over 12 settles its column, wherever it stands', () => {
  expect(read('01/03/2032', '20/01/2032')[0]).toBe('2032-03-01T00:00');
  expect(read('01/20/2032', '01/03/2032')[1]).toBe('2032-01-03T00:00');
});

test('a column that settles nothing, or contradicts itself, leaves the doubtful cells unread', () => {
  expect(read('01/03/2032', '2032-01-20', '03/03/2032')).toEqual([
    'ambiguous',
    '2032-01-20T00:00',
    '2032-03-03T00:00',
  ]);
  expect(read('01/03/2032', '20/01/2032', '01/20/2032')).toEqual([
    'ambiguous',
    '2032-01-20T00:00',
    '2032-01-20T00:00',
  ]);
});
