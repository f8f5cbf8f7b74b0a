type Handler<Args extends unknown[], Result> = (...args: Args) => Result | PromiseLike<Result>;

/** How code hears from code above it: the lower part offers a hook, and the higher part fills it. */
export class Hook<Args extends unknown[], Result = unknown> {
  readonly handlers: Handler<Args, Result>[] = [];

  add(handler: Handler<Args, Result>): void {
    this.handlers.push(handler);
  }

  /** One after another, in the order that they were added. One that throws stops the rest. */
  async run(...args: Args): Promise<void> {
    for (const handler of this.handlers) await handler(...args);
  }
}
