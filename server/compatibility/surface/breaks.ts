import type { Facts, Surface } from './record.ts';
import { directionOf, LOWER_BOUNDS, parseShape, type Shape, UPPER_BOUNDS } from './shapes.ts';

function isValue(type: string): boolean {
  return /^["\d-]|^(true|false)$/.test(type);
}

/** `"open"` is a `string`; any other type is itself. */
function kindOf(type: string): string {
  return isValue(type) ? typeof JSON.parse(type) : type;
}

function covers(types: string[], type: string): boolean {
  return (
    types.includes(type) ||
    types.includes(kindOf(type)) ||
    (type === 'integer' && types.includes('number')) ||
    (type !== 'absent' && types.includes('any'))
  );
}

function isTighter(rule: string, was: string | undefined, is: string | undefined): boolean {
  if (rule === 'default') return was !== undefined && is !== was;
  if (is === undefined || was === undefined) return is !== undefined;
  if (LOWER_BOUNDS.includes(rule)) return Number(is) > Number(was);
  if (UPPER_BOUNDS.includes(rule)) return Number(is) < Number(was);
  return is !== was;
}

function inputBreaks(was: Shape, is: Shape): string[] {
  const refused = was.types.filter((type) => !covers(is.types, type));
  const rules = Object.keys({ ...was.rules, ...is.rules });
  return [
    ...refused.map((type) => (type === 'absent' ? 'is now required' : `no longer takes ${type}`)),
    ...rules
      .filter((rule) => isTighter(rule, was.rules[rule], is.rules[rule]))
      .map((rule) => `${rule} was ${was.rules[rule] ?? 'unset'}, is ${is.rules[rule] ?? 'unset'}`),
  ];
}

/** A closed list may grow, as the audit actions will, but a program may name any value in it. */
function outputBreaks(was: Shape, is: Shape): string[] {
  if (was.types.join() === 'absent') return [];
  const listedKinds = was.types.filter(isValue).map(kindOf);
  const unexpected = is.types.filter(
    (type) => !covers(was.types, type) && !(isValue(type) && listedKinds.includes(kindOf(type))),
  );
  const dropped = was.types.filter((type) => isValue(type) && !covers(is.types, type));
  const reformatted = was.rules.format !== undefined && is.rules.format !== was.rules.format;
  return [
    ...unexpected.map((type) => `may now be ${type}`),
    ...dropped.map((value) => `is never ${value} now`),
    ...(reformatted ? [`is no longer in the format ${was.rules.format}`] : []),
  ];
}

function changeBreaks(path: string, was: string, is: string | undefined): string[] {
  if (is === undefined) return ['was removed'];
  const direction = directionOf(path);
  if (direction === null) return is === was ? [] : [`was ${was}, is ${is}`];
  return (direction === 'input' ? inputBreaks : outputBreaks)(parseShape(was), parseShape(is));
}

/** A new field may be required only inside something that is new itself. */
function isNewDemand(path: string, fact: string, recorded: Facts): boolean {
  const holder = recorded[path.replace(/(\.[^.([]+|\(\d+\))$/, '')];
  return (
    directionOf(path) === 'input' &&
    holder !== undefined &&
    parseShape(holder).types.some((type) => type === 'object' || type === 'function') &&
    !parseShape(fact).types.includes('absent')
  );
}

function breaksIn(recorded: Facts, current: Facts): string[] {
  return [
    ...Object.entries(recorded).flatMap(([path, was]) =>
      changeBreaks(path, was, current[path]).map((problem) => `${path} ${problem}`),
    ),
    ...Object.entries(current)
      .filter(([path, fact]) => !(path in recorded) && isNewDemand(path, fact, recorded))
      .map(([path]) => `${path} is new and required`),
  ];
}

/** Each way in which a program written against `recorded` could fail on `current`. */
export function findBreaks(recorded: Surface, current: Surface): string[] {
  return Object.entries(recorded).flatMap(([name, facts]) => {
    const now = current[name];
    return now ? breaksIn(facts, now).map((each) => `${name}: ${each}`) : `${name} was removed`;
  });
}
