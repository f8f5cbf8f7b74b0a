import { expect, test } from 'vitest';
import { seededRandom } from './random.ts';

const draws = (...key) => {
  const random = seededRandom(...key);
  return Array.from({ length: 12 }, () => random.int(1000));
};

test('the draws of a seed never change, or stored games would replay differently', () => {
  expect(draws('seed', 'rules', 0).join()).toMatchInlineSnapshot(
    `"970,650,9,53,17,75,724,694,593,471,188,367"`,
  );
  expect(
    seededRandom('seed', 'rules', 0)
      .shuffle([...'abcdefgh'])
      .join(''),
  ).toMatchInlineSnapshot(`"hgebdfac"`);
});

test('each seed, stream and position has draws of its own', () => {
  const keys = [
    ['a', 'rules', 1],
    ['b', 'rules', 1],
    ['a', 'stand-in', 1],
    ['a', 'rules', 2],
  ];
  expect(new Set(keys.map((key) => draws(...key).join())).size).toBe(4);
});

test('every order of a shuffle is about as likely', () => {
  const counts = {};
  for (let position = 0; position < 6000; position += 1) {
    const order = seededRandom('seed', 'rules', position).shuffle([1, 2, 3]).join('');
    counts[order] = (counts[order] ?? 0) + 1;
  }
  expect(Object.values(counts).filter((count) => Math.abs(count - 1000) < 100)).toHaveLength(6);
});

test('choosing from nothing throws', () => {
  expect(() => seededRandom('seed', 'rules', 0).pick([])).toThrow(RangeError);
});
