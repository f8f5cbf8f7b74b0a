import { setImmediate as nextTurn } from 'node:timers/promises';
import { userRoom } from '../../../shared/protocol.ts';
import type { Bus, BusListener, Standing } from '../../cluster/cluster.ts';
import type { Traffic } from '../../modules/insight/index.ts';
import type { PublishMeter } from '../../modules/rooms/index.ts';
import type { Listener, Message } from '../listeners/index.ts';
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

/** A listener's publish does not say who is behind, so members are looked at after this much. */
const CHECK_AFTER_CHARACTERS = 64 * 1024;
const SENDS_A_TURN = 500;
const USER_PREFIX = userRoom('');

/** This node's sockets: by user, and by the channels that they hear. */
export class Hub {
  readonly connections = new Set<Connection>();
  /** The sockets of admins who are seeing as a player. They are filed under that player. */
  readonly impersonations = new Set<Connection>();
  private readonly users = new Map<string, UserSockets>();
  private readonly channels = new Map<string, Channel>();

  constructor(
    private readonly listener: Listener,
    private readonly bus: Bus,
    private readonly frames: Traffic['frames'],
    private readonly meter: PublishMeter,
  ) {}

  ofUser(userId: string): readonly Connection[] {
    return this.users.get(userId)?.connections ?? [];
  }

  membersOf(name: string): Iterable<Connection> {
    return this.channels.get(name)?.members ?? [];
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

  /** Has this node hear a channel for a socket that gets nothing from it until it joins. */
  listen(connection: Connection, name: string, standing: Standing = 'member'): Promise<void> {
    if (connection.closed) return Promise.resolve();
    const channel = this.channels.get(name) ?? {
      members: new Set(),
      listening: this.bus.subscribe(name, this.deliver),
      unchecked: 0,
    };
    this.channels.set(name, channel);
    channel.members.add(connection);
    connection.channels ??= new Map();
    connection.channels.set(name, standing);
    return channel.listening;
  }

  join(connection: Connection, name: string, standing?: Standing): Promise<void> {
    connection.socket?.subscribe(name);
    return this.listen(connection, name, standing);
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
    this.impersonations.delete(connection);
    for (const name of connection.channels?.keys() ?? []) this.leave(connection, name);
    const { userId } = connection;
    const user = userId === null ? undefined : this.users.get(userId);
    if (userId === null || user === undefined) return;
    user.connections = user.connections.filter((other) => other !== connection);
    if (user.connections.length > 0) return;
    this.users.delete(userId);
    this.bus.unsubscribe(userRoom(userId));
  }

  /** To every admitted gateway socket. It is rare, so sockets are spared a subscription for it. */
  async sendToAll(frame: string): Promise<void> {
    let sent = 0;
    for (const connection of [...this.connections]) {
      if (connection.welcomed && !connection.relays) connection.sendRaw(frame);
      if (++sent % SENDS_A_TURN === 0) await nextTurn();
    }
  }

  /** Sends a message to all of a channel's sockets but its sender, on every node. */
  relay(sender: Connection, name: string, message: Message): void {
    const binary = typeof message !== 'string';
    sender.socket?.publish(name, message);
    this.notePublished(name, message.length, 1);
    this.bus.publishToOthers(name, {
      kind: 'relay',
      data: binary ? message.toString('base64') : message,
      binary,
    });
  }

  private readonly deliverToUser: BusListener = (message, name) => {
    const userId = name.slice(USER_PREFIX.length);
    if (message.kind !== 'frame' || message.except?.includes(userId)) return;
    for (const connection of this.ofUser(userId)) {
      if (message.mutedUntil !== undefined) connection.noteMute(message.mutedUntil);
      if (connection.welcomed && !connection.relays) connection.sendRaw(message.frame);
    }
  };

  private readonly deliver: BusListener = (message, name) => {
    if (message.kind === 'relay') {
      this.listener.publish(
        name,
        message.binary ? Buffer.from(message.data, 'base64') : message.data,
      );
      this.notePublished(name, message.data.length);
    }
    if (message.kind !== 'frame') return;
    const { frame, only, except } = message;
    const here = except?.flatMap((id) => this.ofUser(id).filter((one) => one.channels?.has(name)));
    const spared = here?.length ? new Set(here) : undefined;
    if (only === undefined && spared === undefined) {
      this.listener.publish(name, frame);
      this.notePublished(name, frame.length);
      return;
    }
    for (const member of this.membersOf(name)) {
      const standing = member.channels?.get(name);
      if (!standing || only?.includes(standing) === false || spared?.has(member)) continue;
      member.sendRaw(frame);
      if (member.isBehind) this.meter.listenerIsBehind(name);
    }
  };

  /** Counts a publish, which `skipped` members did not get, and looks for slow readers. */
  private notePublished(name: string, published: number, skipped = 0): void {
    const channel = this.channels.get(name);
    if (channel === undefined) return;
    this.frames.out += channel.members.size - skipped;
    channel.unchecked += published;
    if (channel.unchecked < CHECK_AFTER_CHARACTERS) return;
    channel.unchecked = 0;
    for (const member of channel.members) {
      if (!member.isBehind) continue;
      this.meter.listenerIsBehind(name);
      member.closeIfSlow();
    }
  }
}
