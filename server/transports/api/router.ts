import { router } from '../../core/index.ts';
import { PROCEDURES } from '../../modules/index.ts';

type RouterName<Name> = Name extends `${infer Router}.${string}` ? Router : never;

/** From `'users.ban'` to `users: { ban }`. Several modules may add to one router. */
type Nested<Flat> = {
  [Router in RouterName<keyof Flat>]: {
    [Name in keyof Flat as Name extends `${Router}.${infer Rest}` ? Rest : never]: Flat[Name];
  };
};

function nested<Flat extends object>(flat: Flat): Nested<Flat> {
  const routers: Record<string, object> = {};
  for (const [name, procedure] of Object.entries(flat)) {
    const [first = '', rest = ''] = name.split('.');
    routers[first] = { ...routers[first], [rest]: procedure };
  }
  return routers as Nested<Flat>;
}

export const appRouter = router(nested(PROCEDURES));

export type AppRouter = typeof appRouter;
