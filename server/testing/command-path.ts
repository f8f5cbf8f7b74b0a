import { packagePath } from '../base/paths.ts';

/** The built `gatehouse` command, or during a run of the tests its bundled copy. */
export function commandPath(): string {
  return process.env.BUNDLED_COMMAND ?? packagePath('dist/server/cli/main.js');
}
