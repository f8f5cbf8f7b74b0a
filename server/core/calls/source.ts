/** Where a request or a socket comes from. */
export interface Source {
  address: string;
  userAgent: string | null;
  /** The procedure's name, or the socket's path. */
  route: string;
  connectionId?: string;
  /** A backend with an API key, which no limit per address applies to. */
  viaKey?: boolean;
}
