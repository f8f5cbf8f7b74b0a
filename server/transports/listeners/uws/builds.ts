import { systemReport } from '../../../base/system-report.ts';

/** What decides which of the makers' builds of uWebSockets.js fits, and how to install it. */
export interface Machine {
  nodeMajor: number;
  platform: string;
  /** Such as `2.36`. On Linux, `null` means another C library. */
  glibc: string | null;
  npmMajor: number | null;
}

const BUILDS = [
  { tag: 'v20.52.0', nodes: [20, 22, 23, 24], glibc: '2' },
  { tag: 'v20.67.0', nodes: [26], glibc: '2.38' },
];

export function thisMachine(): Machine {
  const { header } = systemReport();
  const npm = /^npm\/(\d+)/.exec(process.env.npm_config_user_agent ?? '')?.[1];
  return {
    nodeMajor: Number.parseInt(process.versions.node, 10),
    platform: process.platform,
    glibc: header.glibcVersionRuntime ?? null,
    npmMajor: npm === undefined ? null : Number(npm),
  };
}

/** What to give `npm install`, or why no build fits. */
export function fittingBuild({
  nodeMajor,
  platform,
  glibc,
  npmMajor,
}: Machine): { args: string[] } | { whyNone: string } {
  const build = BUILDS.find(({ nodes }) => nodes.includes(nodeMajor));
  if (platform === 'linux' && glibc === null)
    return { whyNone: 'Its makers build for glibc only, so it needs a system such as Debian.' };
  if (build === undefined)
    return { whyNone: `No build for Node ${nodeMajor} is known. Node 22 and 24 have one.` };
  if (glibc !== null && glibc.localeCompare(build.glibc, 'en', { numeric: true }) < 0) {
    return {
      whyNone: `Its build for Node ${nodeMajor} needs glibc ${build.glibc}, and this system has ${glibc}. The one for Node 22 and 24 does not.`,
    };
  }
  // From version 12, npm refuses a package from git without this flag. Older ones at most warn of it.
  const flags = (npmMajor ?? 12) >= 12 ? ['--allow-git=root'] : [];
  return { args: [...flags, `github:uNetworking/uWebSockets.js#${build.tag}`] };
}

export function howToInstall(machine: Machine): string {
  const build = fittingBuild(machine);
  if ('whyNone' in build) return build.whyNone;
  return `To get it, run \`npm run install:uws\` in a clone, or \`npm install ${build.args.join(' ')}\` in your own project.`;
}
