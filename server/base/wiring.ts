/** Builds objects in order. They share one set of services, which holds those built so far. */
export class Wiring<Built extends object> {
  readonly built: Built;

  constructor(first: Built) {
    this.built = { ...first };
  }

  add<Name extends string, Service>(
    name: Name,
    Class: new (services: never) => Service,
  ): Wiring<Built & Record<Name, Service>> {
    Object.assign(this.built, { [name]: new Class(this.built as never) });
    return this as never;
  }
}
