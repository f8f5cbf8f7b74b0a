import { execFile } from 'node:child_process';
import { chmodSync, cpSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, delimiter, dirname, join, relative } from 'node:path';
import { promisify } from 'node:util';
import { packagePath } from '../base/paths.ts';
import { temporaryFolder } from './storage.ts';

const NODE_FOLDER = dirname(process.execPath);
/** The absolute paths that the Dockerfile may name. Each is moved into its stage's folder. */
const IMAGE_PATHS = /(?<=^|[\s=])\/(app|data|usr\/local\/bin)\b/g;
const IS_ROOT = process.getuid() === 0;

const linesOf = (name: string): string[] =>
  readFileSync(packagePath(name), 'utf8')
    .replaceAll('\\\n', ' ')
    .split('\n')
    .filter((line) => line.trim() && !line.startsWith('#'));

/** What `.dockerignore` lets in. It reads only a list that shuts out everything, then names exceptions. */
function buildContext(): string {
  const [first, ...rest] = linesOf('.dockerignore');
  if (first !== '*' || !rest.every((line) => /^![\w.-]+$/.test(line)))
    throw new Error('.dockerignore has a pattern that this test cannot read.');
  const folder = temporaryFolder();
  for (const name of rest.map((line) => line.slice(1)))
    cpSync(packagePath(name), join(folder, name), { recursive: true });
  return folder;
}

/** One `FROM` of the Dockerfile, with a folder for its file system and this Node for its base. */
export class Stage {
  readonly root = temporaryFolder();
  readonly env: Record<string, string> = {};
  /** The instructions that only describe the image, such as `CMD`. */
  readonly declared: Record<string, string> = {};
  cwd = this.root;

  constructor(readonly base: string) {
    chmodSync(this.root, 0o755);
    mkdirSync(this.inside('/usr/local/bin'), { recursive: true });
    writeFileSync(this.inside('/usr/local/bin/git'), '#!/bin/sh\nexit 128\n', { mode: 0o755 });
  }

  inside(text: string): string {
    return text.replace(IMAGE_PATHS, (path) => this.root + path);
  }

  get path(): string {
    return [this.inside('/usr/local/bin'), NODE_FOLDER, '/usr/bin', '/bin'].join(delimiter);
  }

  /** Only root can become the image's user. Anyone else is not root already. */
  get user(): { uid?: number; gid?: number } {
    const [uid, gid] = this.declared.USER.split(':').map(Number);
    return IS_ROOT ? { uid, gid } : {};
  }

  copy(from: string, sources: string[], target: string): void {
    for (const source of sources.map((path) => join(from, path))) {
      const name = statSync(source).isDirectory() ? '' : basename(source);
      cpSync(source, join(this.cwd, target, name), { recursive: true, verbatimSymlinks: true });
    }
  }

  async run(command: string): Promise<void> {
    const script = IS_ROOT ? command : command.replace(/ -o \d+ -g \d+/, '');
    // The `npm run` behind this test describes its own project in these.
    const outer = Object.entries(process.env).filter(
      ([name]) => !/^(NODE_ENV$|npm_(?!config_(registry|cache|userconfig)$))/.test(name),
    );
    await promisify(execFile)('sh', ['-c', this.inside(script)], {
      cwd: this.cwd,
      maxBuffer: 2 ** 26,
      env: {
        ...Object.fromEntries(outer),
        ...this.env,
        PATH: this.path,
        // Nothing but packages from the registry is fetched: no binary, no headers, no repository.
        npm_config_build_from_source: 'true',
        npm_config_nodedir: dirname(NODE_FOLDER),
        npm_config_offline: String(!command.startsWith('npm ci')),
      },
    });
  }
}

/** Carries out the Dockerfile without a container engine, and gives its last stage. */
export async function runDockerfile(): Promise<Stage> {
  const context = buildContext();
  const named = new Map<string, Stage>();
  let stage: Stage;
  for (const line of linesOf('Dockerfile')) {
    const [instruction, ...words] = line.split(/\s+/);
    const rest = words.join(' ');
    if (instruction === 'FROM') {
      stage = new Stage(words[0]);
      named.set(words[2], stage);
    } else if (instruction === 'WORKDIR') {
      stage.cwd = stage.inside(rest);
      if (relative(stage.root, stage.cwd).startsWith('..'))
        throw new Error(`Unknown path: ${line}`);
      mkdirSync(stage.cwd, { recursive: true });
    } else if (instruction === 'COPY') {
      const from = words[0].startsWith('--from=') && named.get(words.shift().slice(7)).root;
      stage.copy(from || context, words.slice(0, -1), words.at(-1));
    } else if (instruction === 'ENV') {
      for (const [name, value] of words.map((pair) => pair.split('=')))
        stage.env[name] = stage.inside(value);
    } else if (instruction === 'RUN') {
      // It would be the real one, on the machine that runs the test.
      if (/(^|[\s=>])\//.test(rest.replace(IMAGE_PATHS, '.')))
        throw new Error(`Unknown path: ${line}`);
      await stage.run(rest);
    } else if (['USER', 'VOLUME', 'EXPOSE', 'HEALTHCHECK', 'CMD'].includes(instruction)) {
      stage.declared[instruction] = rest;
    } else throw new Error(`This test cannot carry out: ${line}`);
  }
  return stage;
}
