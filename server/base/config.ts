import { resolve } from 'node:path';
import { z } from 'zod';
import { TRANSPORTS, type Transport } from '../../shared/schemas/cluster.ts';
import { password, username } from '../../shared/schemas/users.ts';
import { parseRange } from './addresses.ts';
import { LOG_LEVELS, type LogLevel } from './logger.ts';
import { OperatorError } from './operator-error.ts';

export interface MailConfig {
  smtpUrl: string;
  from: string;
}

export interface Config {
  port: number;
  host: string;
  transport: Transport | 'auto';
  dataDir: string;
  databaseUrl: string | null;
  redisUrl: string | null;
  secret: string | null;
  firstAdmin: { username: string; password: string } | null;
  publicUrl: string | null;
  allowedOrigins: string[];
  trustedProxies: string[];
  /** In lower case. */
  clientAddressHeader: string | null;
  webhookAllowedRanges: string[];
  /** Absolute paths. */
  gameModules: string[];
  gameCallMs: number;
  mail: MailConfig | null;
  idleSeconds: number;
  /** `null` leaves it to the file limit. */
  maxSockets: number | null;
  logLevel: LogLevel;
}

export type Environment = Record<string, string | undefined>;

function isOrigin(text: string): boolean {
  if (!URL.canParse(text)) return false;
  const url = new URL(text);
  return /^https?:$/.test(url.protocol) && url.href === `${url.origin}/` && !text.includes('*');
}

const origin = z
  .string()
  .refine(isOrigin, {
    error: ({ input }) => `"${input}" is not an origin such as https://example.com (with no path)`,
  })
  .transform((text) => new URL(text).origin);

const range = z.string().refine((text) => parseRange(text) !== null, {
  error: ({ input }) => `"${input}" is not an address or a range such as 10.0.0.0/8`,
});

function commaSeparated(item: z.ZodType<string, string>): z.ZodType<string[], string | undefined> {
  const split = (text: string): string[] =>
    text
      .split(',')
      .map((part) => part.trim())
      .filter(Boolean);
  return z.string().default('').transform(split).pipe(z.array(item));
}

/** The message leaves the value out, since it may hold a password. */
function urlOf(...schemes: string[]): z.ZodString {
  const starts = schemes.map((scheme) => `${scheme}://`);
  const fits = (text: string): boolean =>
    URL.canParse(text) && starts.some((start) => text.startsWith(start));
  return z
    .string()
    .trim()
    .refine(
      fits,
      `must be a URL that starts with ${starts.join(' or ')}, with any password percent-encoded`,
    );
}

const SMTP_OPTIONS = /^(\?(requireTLS|ignoreTLS)=(true|false))?$/;

function isSmtpUrl(text: string): boolean {
  try {
    const { hostname, username, password, search } = new URL(text);
    decodeURIComponent(`${username}:${password}`);
    return hostname !== '' && SMTP_OPTIONS.test(search);
  } catch {
    return false;
  }
}

const smtpUrl = urlOf('smtp', 'smtps').pipe(
  z
    .string()
    .refine(
      isSmtpUrl,
      'must name a host, percent-encode any password, and have no option but ?requireTLS=true or ?ignoreTLS=true',
    ),
);

const sender = z
  .string()
  .trim()
  .regex(
    /^([^\s<>@,]+@[^\s<>@,]+|[^<>\p{Cc}]*<[^\s<>@,]+@[^\s<>@,]+>)$/u,
    'must be an address, or a name and an address such as My Game <game@example.com>',
  );

function wholeNumber(min: number, max: number): z.ZodType<number, string> {
  const fits = (text: string): boolean =>
    /^\d+$/.test(text) && Number(text) >= min && Number(text) <= max;
  return z
    .string()
    .trim()
    .refine(fits, `must be a whole number from ${min} to ${max}`)
    .transform(Number);
}

/** Every variable that Gatehouse reads. */
export const variables = z.object({
  /** The listener's port. `0` takes a free one. */
  PORT: wholeNumber(0, 65_535).default(8080),
  /** The listener's address. `0.0.0.0` or `::` listens on all. */
  GATEHOUSE_HOST: z
    .string()
    .regex(/^[\w.:-]+$/, 'must be an address or a host name')
    .default('127.0.0.1'),
  /**
   * Which listener serves. `node` always takes `node:http`, and `uws` stops the start if no build
   * of uWebSockets.js loads.
   */
  GATEHOUSE_TRANSPORT: z.enum([...TRANSPORTS, 'auto'], 'must be uws, node or auto').default('auto'),
  /** The folder that holds `gatehouse.db` and `secret`. */
  GATEHOUSE_DATA_DIR: z.string().default('./data'),
  /** PostgreSQL, in place of SQLite. Without Redis it is one node, and a second is refused. */
  GATEHOUSE_DATABASE_URL: urlOf('postgres', 'postgresql').optional(),
  /** Redis, for several nodes. It needs PostgreSQL and `GATEHOUSE_SECRET`. */
  GATEHOUSE_REDIS_URL: urlOf('redis', 'rediss').optional(),
  /**
   * At least 32 characters, which sign tokens and key the audit chain. Without it, the first start
   * writes one to `secret` in the data folder, with mode 0600. The database keeps its fingerprint,
   * and a start with any other secret stops.
   */
  GATEHOUSE_SECRET: z.string().min(32, 'must have at least 32 characters').optional(),
  /**
   * With the password, it makes the first admin if there is none. Without them, each start prints a
   * single-use set-up link, good for 24 hours, until an admin exists.
   */
  GATEHOUSE_ADMIN_USERNAME: username.optional(),
  /** That admin's password. */
  GATEHOUSE_ADMIN_PASSWORD: password.optional(),
  /**
   * The origin, with no path, at which people reach Gatehouse, if that is not the listener's. Links
   * start with it, and the console works only there.
   */
  GATEHOUSE_PUBLIC_URL: origin.optional(),
  /** Comma-separated origins of web games that may call the API, with bearer tokens only. */
  GATEHOUSE_ALLOWED_ORIGINS: commaSeparated(origin),
  /**
   * Comma-separated addresses or ranges of your proxies. For such a peer, the client is the
   * rightmost hop of `X-Forwarded-For` that is not a trusted proxy.
   */
  GATEHOUSE_TRUSTED_PROXIES: commaSeparated(range),
  /**
   * The header in which a CDN names the client. It is read in place of `X-Forwarded-For`, and only
   * from a trusted proxy. A request without it counts as the proxy's own.
   */
  GATEHOUSE_CLIENT_ADDRESS_HEADER: z
    .string()
    .trim()
    .toLowerCase()
    .regex(
      /^(?!forwarded$)[\w-]+$/,
      'must name a header that holds a bare address, such as cf-connecting-ip',
    )
    .optional(),
  /**
   * Comma-separated addresses or ranges that are not public, but that webhooks may be sent to and
   * issuers may be at, such as `127.0.0.1,10.1.0.0/16`.
   */
  GATEHOUSE_WEBHOOK_ALLOWED_RANGES: commaSeparated(range),
  /** Comma-separated paths of game modules, relative to the working directory. */
  GATEHOUSE_GAMES: commaSeparated(z.string()),
  /** How long one call of a game module may run before it counts as hung, from 10 to 60,000. */
  GATEHOUSE_GAME_CALL_MS: wholeNumber(10, 60_000).default(1000),
  /**
   * The mail server, as `smtp://user:password@host:587` or `smtps://user:password@host:465`, which
   * are the default ports. `smtps` uses TLS from the start. `smtp` uses STARTTLS if it is offered,
   * and insists on it when a password would leave the machine. `?requireTLS=true` always insists,
   * and `?ignoreTLS=true` never uses it. Certificates are checked, except on loopback.
   */
  GATEHOUSE_SMTP_URL: smtpUrl.optional(),
  /**
   * The sender, such as `My Game <game@example.com>`. Set both this and the mail server, or
   * neither. Gatehouse greets that server with the first full host name among its public URL's, the
   * machine's and this address's.
   */
  GATEHOUSE_MAIL_FROM: sender.optional(),
  /** A socket that is silent this long, and answers no ping, is dropped. It may be 8 to 900. */
  GATEHOUSE_IDLE_SECONDS: wholeNumber(8, 900).default(48),
  /**
   * How many players' sockets one node admits, by default four fifths of the process's file limit.
   * The next closes with `UNAVAILABLE` and `retryAfter: 30`. Staff get in past it.
   */
  GATEHOUSE_MAX_SOCKETS: wholeNumber(1, 10_000_000).optional(),
  /** It is `debug`, `info`, `warn`, `error` or `silent`. */
  GATEHOUSE_LOG_LEVEL: z
    .enum(LOG_LEVELS, `must be one of ${LOG_LEVELS.join(', ')}`)
    .default('info'),
});

type Variables = z.infer<typeof variables>;

/** The first of each pair makes no sense without the second. */
const NEEDS: [keyof Variables, keyof Variables][] = [
  ['GATEHOUSE_REDIS_URL', 'GATEHOUSE_DATABASE_URL'],
  ['GATEHOUSE_REDIS_URL', 'GATEHOUSE_SECRET'],
  ['GATEHOUSE_ADMIN_USERNAME', 'GATEHOUSE_ADMIN_PASSWORD'],
  ['GATEHOUSE_ADMIN_PASSWORD', 'GATEHOUSE_ADMIN_USERNAME'],
  ['GATEHOUSE_CLIENT_ADDRESS_HEADER', 'GATEHOUSE_TRUSTED_PROXIES'],
  ['GATEHOUSE_SMTP_URL', 'GATEHOUSE_MAIL_FROM'],
  ['GATEHOUSE_MAIL_FROM', 'GATEHOUSE_SMTP_URL'],
];

function readVariables(environment: Environment): Variables {
  // Container tools pass a variable that has no value as an empty string.
  const given = Object.fromEntries(Object.entries(environment).filter(([, value]) => value !== ''));
  const parsed = variables.safeParse(given);
  const problems = [
    ...(parsed.error?.issues ?? []).map((issue) => `${String(issue.path[0])}: ${issue.message}`),
    ...NEEDS.filter(
      ([name, needed]) => given[name] !== undefined && given[needed] === undefined,
    ).map(([name, needed]) => `${needed}: must be set when ${name} is`),
  ];
  if (parsed.success && problems.length === 0) return parsed.data;
  throw new OperatorError(`Bad configuration. ${problems.join('; ')}`);
}

/** Names that look meant for Gatehouse. They stop nothing: Kubernetes sets such names for a service. */
export function unknownVariables(environment: Environment): string[] {
  return Object.keys(environment).filter(
    (name) => name.startsWith('GATEHOUSE_') && !(name in variables.shape),
  );
}

export function readConfig(environment: Environment): Config {
  const env = readVariables(environment);
  const { GATEHOUSE_ADMIN_USERNAME: adminName, GATEHOUSE_ADMIN_PASSWORD: adminPassword } = env;
  return {
    port: env.PORT,
    host: env.GATEHOUSE_HOST,
    transport: env.GATEHOUSE_TRANSPORT,
    dataDir: resolve(env.GATEHOUSE_DATA_DIR),
    databaseUrl: env.GATEHOUSE_DATABASE_URL ?? null,
    redisUrl: env.GATEHOUSE_REDIS_URL ?? null,
    secret: env.GATEHOUSE_SECRET ?? null,
    firstAdmin:
      adminName && adminPassword ? { username: adminName, password: adminPassword } : null,
    publicUrl: env.GATEHOUSE_PUBLIC_URL ?? null,
    allowedOrigins: env.GATEHOUSE_ALLOWED_ORIGINS,
    trustedProxies: env.GATEHOUSE_TRUSTED_PROXIES,
    clientAddressHeader: env.GATEHOUSE_CLIENT_ADDRESS_HEADER ?? null,
    webhookAllowedRanges: env.GATEHOUSE_WEBHOOK_ALLOWED_RANGES,
    gameModules: env.GATEHOUSE_GAMES.map((path) => resolve(path)),
    gameCallMs: env.GATEHOUSE_GAME_CALL_MS,
    mail:
      env.GATEHOUSE_SMTP_URL && env.GATEHOUSE_MAIL_FROM
        ? { smtpUrl: env.GATEHOUSE_SMTP_URL, from: env.GATEHOUSE_MAIL_FROM }
        : null,
    idleSeconds: env.GATEHOUSE_IDLE_SECONDS,
    maxSockets: env.GATEHOUSE_MAX_SOCKETS ?? null,
    logLevel: env.GATEHOUSE_LOG_LEVEL,
  };
}
