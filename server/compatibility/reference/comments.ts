import { readdirSync } from 'node:fs';
import {
  type Checker,
  type Symbol as Name,
  SymbolFlags,
  type Type,
  TypeFlags,
} from 'typescript/sync';
import { packagePath } from '../../base/paths.ts';
import { exportOf, exportsOf, isOptional, isPublic, typeOf } from '../compiler.ts';

export interface Member {
  name: string;
  /** With a `?` if it may be left out, and with its parameters if it is a function. */
  signature: string;
  /** Of an object, such as an event's data. */
  fields: string[];
  comment: string;
}

const optionally = (name: Name): string =>
  name.name + (name.flags & SymbolFlags.Optional ? '?' : '');

/** Reads the doc comments in the source, so that editors and the reference say the same. */
export class Comments {
  constructor(private readonly checker: Checker) {}

  about(file: string, exported: string): string {
    return this.textOf(exportOf(this.checker, file, exported));
  }

  /** The public members of an export, or of what `path` leads to inside it. */
  members(file: string, exported: string, ...path: string[]): Member[] {
    let type = typeOf(this.checker, exportOf(this.checker, file, exported));
    for (const step of path) {
      const inner = this.inside(type, step);
      if (!inner) throw new Error(`${exported} in ${file} has no ${step}.`);
      type = inner;
    }
    return type
      .getProperties()
      .filter(isPublic)
      .map((name) => this.describe(name));
  }

  /** The comment on each procedure, or on the staff action that declares it. */
  procedures(): Map<string, string> {
    const files = readdirSync(packagePath('server'), { recursive: true, encoding: 'utf8' }).filter(
      (path) => /^(core|modules)\b.*\b(procedures|actions)\.ts$/.test(path),
    );
    const exported = files.flatMap((file) => [
      ...exportsOf(this.checker, `server/${file}`).values(),
    ]);
    return new Map(
      exported.flatMap((name) => {
        const type = typeOf(this.checker, name);
        const listed = name.name === 'procedures';
        const procedures = listed ? type : this.inside(type, 'procedures');
        return (procedures?.getProperties() ?? []).map(
          (procedure) => [procedure.name, this.textOf(listed ? procedure : name)] as const,
        );
      }),
    );
  }

  private inside(type: Type, member: string): Type | undefined {
    const name = type.getProperties().find((each) => each.name === member);
    return name && this.checker.getTypeOfSymbol(name);
  }

  private describe(name: Name): Member {
    const declared = this.checker.getTypeOfSymbol(name);
    const given = declared.isUnionType()
      ? declared.getTypes().find(({ flags }) => !(flags & TypeFlags.Undefined))
      : declared;
    const [call] = name.flags & SymbolFlags.Method ? (given?.getCallSignatures() ?? []) : [];
    const parameters = call
      ?.getParameters()
      .map(
        (each) =>
          (each.name.startsWith('__') ? 'input' : each.name) + (isOptional(each) ? '?' : ''),
      );
    return {
      name: name.name,
      signature: optionally(name) + (parameters ? `(${parameters.join(', ')})` : ''),
      fields: given?.isObjectType() ? given.getProperties().map(optionally) : [],
      comment: this.textOf(name),
    };
  }

  private textOf(name: Name): string {
    return name.getDocumentationComment(this.checker).replace(/\s+/g, ' ').trim();
  }
}
