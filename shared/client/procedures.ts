import type { AnyTRPCProcedure, inferProcedureInput, inferProcedureOutput } from '@trpc/server';
import type { AppRouter } from '../../server/index.ts';

type Routers = AppRouter['_def']['record'];

type PathsOf<Node> = {
  [Key in keyof Node & string]: Node[Key] extends AnyTRPCProcedure
    ? Key
    : `${Key}.${PathsOf<Node[Key]>}`;
}[keyof Node & string];

type At<Node, Path> = Path extends `${infer Head extends keyof Node & string}.${infer Rest}`
  ? At<Node[Head], Rest>
  : Extract<Node[Path & keyof Node], AnyTRPCProcedure>;

/** A dotted name, such as `games.move`. */
export type Procedure = PathsOf<Routers>;
export type InputOf<Path extends Procedure> = inferProcedureInput<At<Routers, Path>>;
export type OutputOf<Path extends Procedure> = inferProcedureOutput<At<Routers, Path>>;

export type SocketProcedure = Exclude<Procedure, `auth.${string}`>;

export type InputArguments<Path extends Procedure> =
  undefined extends InputOf<Path> ? [input?: InputOf<Path>] : [input: InputOf<Path>];
