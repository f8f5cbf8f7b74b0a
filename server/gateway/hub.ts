import { userRoom } from '../../shared/protocol.ts';
import type { Bus, BusListener } from '../cluster/cluster.ts';
import type { UwsApp } from '../http/uws.ts';
import type { Connection } from './connection.ts';

interface Channel {
  members: Set<Connection>;
  /** Resolves when other nodes' messages are heard. */
  listening: Promise<void>;
  /** Characters published since the members' unsent data was last looked at. */
  unchecked: number;
}

interface UserSockets {
  connections: Connection[];
  listening: Promise<void>;
}

/** A native publish does not say who is behind, so members are looked at after this much. */
const CHECK_AFTER_CHARACTERS = 128 * 1024;
const USER_PREFIX = userRoom('');

/** This node's sockets: by user, and by the channels that they hear. */
export class Hub {
  readonly connections = new Set<Connection>();
  private readonly users = new Map<string, UserSockets>();
  private readonly channels = new Map<string, Channel>();

  constructor(
    private readonly app: UwsApp,
    private readonly bus: Bus,
  ) {}

  ofUser(userId: string): readonly Connection[] {
    return this.users.get(userId)?.connections ?? [];
  }

  /** Puts a socket in its user's own room, and within reach of what happens to that account. */
  assign(connection: Connection, userId: string): Promise<void> {
    connection.userId = userId;
    const user = this.users.get(userId) ?? {
      connections: [],
      listening: this.bus.subscribe(userRoom(userId), this.deliverToUser),
    };
    user.connections = user.connections.concat(connection);
    this.users.set(userId, user);
    return user.listening;
  }

  async join(connection: Connection, name: string): Promise<void> {
    if (connection.socket === null) return;
    const channel = this.channels.get(name) ?? {
      members: new Set(),
      listening: this.bus.subscribe(name, this.deliver),
      unchecked: 0,
    };
    this.channels.set(name, channel);
    channel.members.add(connection);
    connection.channels ??= new Set();
    connection.channels.add(name);
    connection.socket.subscribe(name);
    await channel.listening;
  }

  leave(connection: Connection, name: string): void {
    const channel = this.channels.get(name);
    if (!channel?.members.delete(connection)) return;
    connection.channels?.delete(name);
    connection.socket?.unsubscribe(name);
    if (channel.members.size > 0) return;
    this.channels.delete(name);
    this.bus.unsubscribe(name);
  }

  remove(connection: Connection): void {
    this.connections.delete(connection);
    for (const name of connection.channels ?? []) this.leave(connection, name);
    const { userId } = connection;
    const user = userId === null ? undefined : this.users.get(userId);
    if (userId === null || user === undefined) return;
    user.connections = user.connections.filter((other) => other !== connection);
    if (user.connections.length > 0) return;
    this.users.delete(userId);
    this.bus.unsubscribe(userRoom(userId));
  }

  private readonly deliverToUser: BusListener = (message, name) => {
    if (message.kind !== 'frame') return;
    for (const connection of this.ofUser(name.slice(USER_PREFIX.length))) {
      if (connection.welcomed) connection.sendRaw(message.frame);
    }
  };

  private readonly deliver: BusListener = (message, name) => {
    const channel = this.channels.get(name);
    if (message.kind !== 'frame' || channel === undefined) return;
    this.app.publish(name, message.frame);
    channel.unchecked += message.frame.length;
    if (channel.unchecked < CHECK_AFTER_CHARACTERS) return;
    channel.unchecked = 0;
    for (const member of channel.members) member.closeIfSlow();
  };
}
