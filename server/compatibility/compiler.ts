import { API, type Checker, type Symbol as Name, SymbolFlags, type Type } from 'typescript/sync';
import { packagePath } from '../base/paths.ts';

/** Lets `work` ask the compiler about the server and the shared code. */
export async function withChecker<Result>(
  work: (checker: Checker) => Promise<Result>,
): Promise<Result> {
  const api = new API({ cwd: packagePath() });
  try {
    const config = packagePath('server/tsconfig.build.json');
    const project = api.createSnapshot({ openProjects: [config] }).getConfiguredProject(config);
    if (!project) throw new Error(`The compiler could not open ${config}.`);
    return await work(project.checker);
  } finally {
    api.close();
  }
}

/** Members of our own that a program can reach: not those of `Error`, say. */
export function isPublic({ declarations: [declaration] }: Name): boolean {
  if (declaration === undefined) return true;
  if (declaration.path.includes('/node_modules/')) return false;
  return !/^(private|protected)\b/.test(declaration.resolve()?.getText() ?? '');
}

export function isOptional(parameter: Name): boolean {
  return /^(\.\.\.|\w+\?)|^\w+(:.*)? = /s.test(
    parameter.declarations[0]?.resolve()?.getText() ?? '',
  );
}

export function exportsOf(checker: Checker, file: string): Map<string, Name> {
  const module = checker.getSymbolOfSourceFile(packagePath(file));
  if (!module) throw new Error(`${file} is not a module of this project.`);
  return new Map(
    checker
      .getExportsOfModule(module)
      .map((each) => [
        each.name,
        each.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each,
      ]),
  );
}

export function exportOf(checker: Checker, file: string, exported: string): Name {
  const name = exportsOf(checker, file).get(exported);
  if (!name) throw new Error(`${file} does not export ${exported}.`);
  return name;
}

export function typeOf(checker: Checker, name: Name): Type {
  return name.flags & SymbolFlags.Type
    ? checker.getDeclaredTypeOfSymbol(name)
    : checker.getTypeOfSymbol(name);
}
