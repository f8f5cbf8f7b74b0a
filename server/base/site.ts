import { isV6 } from './addresses.ts';
import type { Config } from './config.ts';

/** Where people reach this installation: the base of links, and the console's origin. */
export class Site {
  private port: number;

  constructor(private readonly config: Pick<Config, 'host' | 'port' | 'publicUrl'>) {
    this.port = config.port;
  }

  /** With `PORT=0` the port is known only once the listener is up. */
  listeningOn(port: number): void {
    this.port = port;
  }

  get listenerUrl(): string {
    const { host } = this.config;
    if (host === '0.0.0.0' || host === '::') return `http://localhost:${this.port}`;
    return `http://${isV6(host) ? `[${host}]` : host}:${this.port}`;
  }

  get url(): string {
    return this.config.publicUrl ?? this.listenerUrl;
  }

  /** Browsers never send a fragment, so the token stays out of proxies' logs. */
  link(path: string, token: string): string {
    return `${this.url}${path}#${token}`;
  }
}
