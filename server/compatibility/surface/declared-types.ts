import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import {
  type Checker,
  type Symbol as Name,
  SymbolFlags,
  type Type,
  TypeFlags,
} from 'typescript/sync';
import { packagePath } from '../../base/paths.ts';
import { exportOf, exportsOf, isOptional, isPublic, typeOf, withChecker } from '../compiler.ts';
import type { Facts, Surface } from './record.ts';
import { ABSENT, factsOf, type Schema } from './shapes.ts';

type Exports = Record<string, string | Record<string, string>>;

/** The exported types whose values a program makes. It is handed values of the others. */
const MADE_BY_PROGRAMS = ['Bot', 'ClientOptions', 'Game', 'GameResult'];
/** Recorded procedure by procedure. */
const ROUTER_TYPES = ['AppRouter', 'InputOf', 'OutputOf', 'User'];
/** A class's members, and their arguments and results, but not the insides of those. */
const EXPORT_DEPTH = 2;

const PRIMITIVES: [TypeFlags, string][] = [
  [TypeFlags.StringLike, 'string'],
  [TypeFlags.NumberLike, 'number'],
  [TypeFlags.BooleanLike, 'boolean'],
  [TypeFlags.Null, 'null'],
  [TypeFlags.VoidLike, 'absent'],
];

function schemaOf(checker: Checker, type: Type, depth: number): Schema {
  const inner = (part: Type | undefined): Schema =>
    part ? schemaOf(checker, part, depth - 1) : {};
  if (type.isStringLiteralType()) return { const: type.value };
  const primitive = PRIMITIVES.find(([flags]) => type.flags & flags);
  if (primitive) return { type: primitive[1] };
  if (type.isUnionType())
    return { anyOf: type.getTypes().map((each) => schemaOf(checker, each, depth)) };
  if (!type.isObjectType() && !type.isIntersectionType()) return {};
  if (checker.isArrayType(type) || checker.isTupleType(type))
    return { type: 'array', ...(depth > 0 && { items: inner(type.getNumberIndexType()) }) };

  const [signature] = type.getCallSignatures();
  if (depth <= 0) return { type: signature ? 'function' : 'object' };
  const parts: [string, Schema][] = signature
    ? [
        ...signature.getParameters().map((parameter, place): [string, Schema] => {
          const schema = inner(checker.getTypeOfSymbol(parameter));
          return [`(${place})`, isOptional(parameter) ? { anyOf: [schema, ABSENT] } : schema];
        }),
        ['()', inner(signature.getReturnType())],
      ]
    : type
        .getProperties()
        .filter(isPublic)
        .map((member) => {
          const schema = inner(checker.getTypeOfSymbol(member));
          const optional = member.flags & SymbolFlags.Optional;
          return [member.name, optional ? { anyOf: [schema, ABSENT] } : schema];
        });
  return {
    type: signature ? 'function' : 'object',
    properties: Object.fromEntries(parts),
    required: parts.map(([name]) => name),
  };
}

function exportFacts(checker: Checker, exported: string, name: Name): Facts {
  if (ROUTER_TYPES.includes(exported)) return {};
  const direction = MADE_BY_PROGRAMS.includes(exported) ? 'input' : 'output';
  return factsOf(direction, schemaOf(checker, typeOf(checker, name), EXPORT_DEPTH));
}

async function packageSurface(checker: Checker): Promise<Surface> {
  const manifest: { exports: Exports; bin: Facts } = JSON.parse(
    readFileSync(packagePath('package.json'), 'utf8'),
  );
  const surface: Surface = {};
  for (const command of Object.keys(manifest.bin)) surface[`bin ${command}`] = {};
  for (const [subpath, targets] of Object.entries(manifest.exports)) {
    const entry = `gatehouse${subpath.slice(1)}`;
    const facts: Facts = {};
    surface[`module ${entry}`] = facts;
    if (typeof targets === 'string') continue;
    const { types = '', ...builds } = targets;
    const sourceOf = (built: string): string => built.replace(/^\.\/dist\/(.*?)\..*/, '$1.ts');
    for (const [exported, name] of exportsOf(checker, sourceOf(types)))
      surface[`export ${entry} ${exported}`] = exportFacts(checker, exported, name);
    // Loaded, since the types cannot tell what each build really exports.
    for (const [condition, built] of Object.entries(builds)) {
      const values = await import(pathToFileURL(packagePath(sourceOf(built))).href);
      for (const [value, held] of Object.entries(values))
        facts[`${condition}.${value}`] = typeof held;
    }
  }
  return surface;
}

/** What sockets are sent is declared as types only, since the server never parses it. */
function socketSurface(checker: Checker): Surface {
  const declared = (file: string, exported: string): Schema =>
    schemaOf(checker, typeOf(checker, exportOf(checker, file, exported)), Infinity);
  const frames = declared('shared/protocol.ts', 'ServerFrame').anyOf ?? [];
  const events = declared('shared/moderation.ts', 'ModerationEvents').properties ?? {};
  return Object.fromEntries([
    ...frames.map((frame) => [
      `server frame ${frame.properties?.type?.const}`,
      factsOf('output', frame),
    ]),
    ...Object.entries(events).map(([name, data]) => [`event ${name}`, factsOf('output', data)]),
    [
      'game golf',
      {
        ...factsOf('input', declared('shared/golf.ts', 'GolfMove')),
        ...factsOf('output', declared('shared/golf.ts', 'GolfView')),
      },
    ],
  ]);
}

/** The part of the surface that only the compiler knows. */
export function declaredSurface(): Promise<Surface> {
  return withChecker(async (checker) => ({
    ...(await packageSurface(checker)),
    ...socketSurface(checker),
  }));
}
