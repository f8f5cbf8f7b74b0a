/** Builds objects in order. Each gets those before it, and the types refuse any other order. */
export class Wiring<Built extends object> {
  constructor(readonly built: Built) {}

  add<Name extends string, Service>(
    name: Name,
    Class: new (earlier: Built) => Service,
  ): Wiring<Built & Record<Name, Service>> {
    const added = { [name]: new Class(this.built) } as Record<Name, Service>;
    return new Wiring({ ...this.built, ...added });
  }
}
