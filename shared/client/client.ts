import type { TRPCClient } from '@trpc/client';
import type { AppRouter } from '../../server/index.ts';
import { HOUR, MINUTE } from '../time.ts';
import { createApi } from './api.ts';
import { Emitter } from './emitter.ts';
import { GatehouseError } from './error.ts';
import type { Dialer } from './link.ts';
import {
  type Clock,
  type LoginStorage,
  memoryStorage,
  type OpenSocket,
  systemClock,
} from './platform.ts';
import type { InputOf, OutputOf } from './procedures.ts';
import { RelaySocket } from './relay.ts';
import { GatewaySocket } from './socket.ts';
import { refreshTime, sameLogin } from './token.ts';

export interface ClientOptions {
  /** The server's address, such as `https://play.example.com`. */
  url: string;
  /**
   * Keeps `gatehouse.token`, `gatehouse.pass` and `gatehouse.guest`, by default in memory. Pass
   * `localStorage` to stay signed in.
   */
  storage?: LoginStorage;
  /** Sent with sign-up, sign-in and `hello`. */
  deviceId?: string;
  /** `false` for a token that cannot be extended, such as an impersonation's. */
  refresh?: boolean;
  /** Sent with every call and, on Node, with every upgrade. */
  headers?: Record<string, string>;
  /** `(url, headers) => socket`, for a library other than `WebSocket`, or `ws` on Node. */
  openSocket?: OpenSocket;
  /** `{ now(), after(ms, task) }`, for tests. `after` returns a function that cancels. */
  clock?: Clock;
}

export type User = OutputOf<'auth.me'>;

const TOKEN_KEY = 'gatehouse.token';
const PASS_KEY = 'gatehouse.pass';
const GUEST_KEY = 'gatehouse.guest';

/** The refusals of `auth.guest` which show that no guest has this secret. */
const NO_SUCH_GUEST = ['AUTH_FAILED', 'PERMISSION_DENIED', 'INVITE_REQUIRED', 'INVITE_INVALID'];

/** Elsewhere, `AUTH_FAILED` can be about a password in the input. */
const TOKEN_CHECKS = ['auth.me', 'auth.refresh', 'hello'];
const ALREADY_ENDED = ['AUTH_FAILED', 'SESSION_REVOKED', 'USER_BANNED'];

/** One player's login, and the API and sockets that use it. */
export class GatehouseClient extends Emitter<{ token: string | null }> {
  /** The tRPC client for the whole API. It sends the token and no cookies. */
  readonly api: TRPCClient<AppRouter>;
  private readonly url: string;
  private readonly storage: LoginStorage;
  private readonly clock: Clock;
  private readonly links = new Set<{ close(): void }>();
  private noRefreshBefore = 0;

  constructor(private readonly options: ClientOptions) {
    super();
    if (!/^https?:\/\/./.test(options.url)) {
      const message = `url must begin with http:// or https://, but is "${options.url}".`;
      throw new GatehouseError({ code: 'INVALID_INPUT', message });
    }
    this.url = options.url.replace(/\/+$/, '');
    this.storage = options.storage ?? memoryStorage();
    this.clock = options.clock ?? systemClock;
    this.api = createApi({
      url: this.url,
      headers: options.headers ?? {},
      token: () => this.token,
      settled: (path, token, error) => {
        if (error) this.forgetIfDead(path, token, error);
        else this.refreshIfDue();
      },
    });
  }

  /** `null` when signed out. `on('token', listener)` hears its changes. */
  get token(): string | null {
    return this.storage.getItem(TOKEN_KEY);
  }

  /** Calls `auth.register`, keeps the login and returns the user. */
  async register(input: InputOf<'auth.register'>): Promise<User> {
    const { deviceId } = this.options;
    const { token, pass, user } = await this.api.auth.register.mutate({ deviceId, ...input });
    this.setToken(token, pass);
    return user;
  }

  /** Calls `auth.login`, keeps the login and returns the user. */
  async login(input: InputOf<'auth.login'>): Promise<User> {
    const { deviceId } = this.options;
    const { token, pass, user } = await this.api.auth.login.mutate({ deviceId, ...input });
    this.setToken(token, pass);
    return user;
  }

  /** Signs in with a token of the studio's own sign-in, such as Firebase's ID token. */
  async exchange(input: InputOf<'auth.exchange'>): Promise<User> {
    const { deviceId } = this.options;
    const { token, pass, user } = await this.api.auth.exchange.mutate({ deviceId, ...input });
    this.setToken(token, pass);
    return user;
  }

  /** Whether this device keeps a guest's secret. */
  get hasGuest(): boolean {
    return this.storage.getItem(GUEST_KEY) !== null;
  }

  /**
   * Signs in as this device's guest, who is made on the first call. The secret is kept in
   * `storage`, also after signing out, so pass a storage that lasts. If the account was upgraded
   * elsewhere, it rejects once with `AUTH_FAILED`, and the next call makes a new guest.
   */
  async guest(input: Omit<InputOf<'auth.guest'>, 'deviceSecret'> = {}): Promise<User> {
    const { deviceId } = this.options;
    const deviceSecret =
      this.storage.getItem(GUEST_KEY) ?? crypto.getRandomValues(new Uint32Array(8)).join('-');
    // Kept before the call, so that a lost answer does not lose the account.
    this.storage.setItem(GUEST_KEY, deviceSecret);
    try {
      const { token, pass, user } = await this.api.auth.guest.mutate({
        deviceId,
        ...input,
        deviceSecret,
      });
      this.setToken(token, pass);
      return user;
    } catch (error) {
      if (error instanceof GatehouseError && NO_SUCH_GUEST.includes(error.code))
        this.storage.removeItem(GUEST_KEY);
      throw error;
    }
  }

  /** Makes the signed-in guest a full account. The login and its sockets stay. */
  async upgrade(input: InputOf<'auth.upgrade'>): Promise<User> {
    const user = await this.api.auth.upgrade.mutate(input);
    this.storage.removeItem(GUEST_KEY);
    return user;
  }

  /** Erases the account, and forgets its login and any guest's secret. */
  async eraseAccount(input: InputOf<'auth.eraseAccount'> = {}): Promise<void> {
    const { guest } = await this.api.auth.me.query();
    await this.api.auth.eraseAccount.mutate(input);
    if (guest) this.storage.removeItem(GUEST_KEY);
    this.setToken(null);
  }

  /** Forgets the login at once. Rejects if the server could not be told to end it. */
  async logout(): Promise<void> {
    const { token } = this;
    if (token === null) return;
    this.setToken(null);
    try {
      await this.api.auth.logout.mutate(undefined, { context: { token } });
    } catch (error) {
      if (!(error instanceof GatehouseError && ALREADY_ENDED.includes(error.code))) throw error;
    }
  }

  /** Takes a login that was made elsewhere, or forgets it with `null`. Open sockets close. */
  setToken(token: string | null, pass?: string): void {
    for (const link of [...this.links]) link.close();
    this.noRefreshBefore = 0;
    this.store(token, pass);
  }

  /** No chat of that player reaches this one any more, and they are not told. */
  block(userId: string): Promise<void> {
    return this.api.blocks.add.mutate({ userId });
  }

  /** Lets that player's chat through again. */
  unblock(userId: string): Promise<void> {
    return this.api.blocks.remove.mutate({ userId });
  }

  /** Opens a socket to the gateway. It can be used at once. */
  connect(): GatewaySocket {
    const socket = new GatewaySocket(this.dialer('/ws'));
    socket.reconnect();
    return socket;
  }

  /** Opens a socket to a relay endpoint. */
  relay(endpointId: string): RelaySocket {
    const socket = new RelaySocket(this.dialer(`/ws/${encodeURIComponent(endpointId)}`));
    socket.reconnect();
    return socket;
  }

  private dialer(path: string): Dialer {
    const { deviceId, headers = {}, openSocket = (url) => new WebSocket(url) } = this.options;
    let token: string | null = null;
    return {
      clock: this.clock,
      dial: () => {
        token = this.token;
        if (token === null)
          throw new GatehouseError({ code: 'AUTH_REQUIRED', message: 'Sign in first.' });
        const pass = this.storage.getItem(PASS_KEY);
        const query = pass ? `?pass=${encodeURIComponent(pass)}` : '';
        const socket = openSocket(this.url.replace('http', 'ws') + path + query, headers);
        return { socket, hello: { type: 'hello', token, deviceId } };
      },
      onPass: (pass) => this.storage.setItem(PASS_KEY, pass),
      onAlive: () => this.refreshIfDue(),
      onState: ({ status, error }, link) => {
        if (status === 'closed') this.links.delete(link);
        else this.links.add(link);
        if (status === 'closed' && error) this.forgetIfDead('hello', token, error);
      },
    };
  }

  private store(token: string | null, pass?: string): void {
    if (token === null) this.storage.removeItem(TOKEN_KEY);
    else this.storage.setItem(TOKEN_KEY, token);
    if (pass === undefined) this.storage.removeItem(PASS_KEY);
    else this.storage.setItem(PASS_KEY, pass);
    this.emit('token', token);
  }

  /** A banned player's token is kept, because it is how they read the reason. */
  private forgetIfDead(path: string, used: string | null, { code }: GatehouseError): void {
    const { token } = this;
    if (used === null || token === null) return;
    const revoked = code === 'SESSION_REVOKED' && sameLogin(used, token);
    const invalid = code === 'AUTH_FAILED' && used === token && TOKEN_CHECKS.includes(path);
    if (revoked || invalid) this.store(null);
  }

  private refreshIfDue(): void {
    if (this.options.refresh === false) return;
    const { token } = this;
    const now = this.clock.now();
    if (token === null || now < Math.max(this.noRefreshBefore, refreshTime(token))) return;
    // On a device whose clock is far ahead, every token looks old.
    this.noRefreshBefore = now + HOUR;
    this.api.auth.refresh.mutate().then(
      (fresh) => {
        if (this.token === token) this.store(fresh.token, fresh.pass);
      },
      ({ code }: GatehouseError) => {
        if (code !== 'PERMISSION_DENIED') this.noRefreshBefore = now + MINUTE;
      },
    );
  }
}
