import type { ServerResponse } from 'node:http';
import type { Received } from './receiver.ts';

export const DISCORD_WEBHOOK = '/api/webhooks/123/url-token';

const URL_FORM = /^https?:\/\/(([a-z\d-]+\.)+[a-z]{2,}|\d+(\.\d+){3})(:\d+)?\//;

function isValid({ title, url, timestamp, fields }): boolean {
  const fits = (text, limit) => /[^\s\x85]/.test(text) && text.length <= limit;
  const all = [title, ...fields.flatMap(({ name, value }) => [name, value])].join('');
  return (
    fits(title, 256) &&
    fits(all, 6000) &&
    all.isWellFormed() &&
    fields.length <= 25 &&
    fields.every(({ name, value }) => fits(name, 256) && fits(value, 1024)) &&
    !Number.isNaN(Date.parse(timestamp)) &&
    (url === undefined || URL_FORM.test(url))
  );
}

/** Discord's "Execute Webhook", as a `Receiver`'s answer. */
export class Discord {
  /** The embeds that reached the channel. */
  readonly channel = [];
  /** While it is above 0, messages are refused with a 429. */
  limitedForMs = 0;
  headers = {};
  /** A status, and the `code` that goes with it. */
  refusal: [number, number] | null = null;

  readonly answer = (response: ServerResponse, { path, json }: Received) => {
    const send = (status, body, headers = {}) =>
      response.writeHead(status, { ...this.headers, ...headers }).end(JSON.stringify(body));
    const route = /^\/api(?:\/v(\d+))?\/webhooks\/123\/url-token(\?|$)/.exec(path);
    if (!route) return send(404, { code: 0 });
    if (this.refusal) return send(this.refusal[0], { code: this.refusal[1] });
    if (this.limitedForMs > 0) {
      // The default version is 6, and seconds came with 8.
      const wait = this.limitedForMs / (Number(route[1] ?? 6) < 8 ? 1 : 1000);
      return send(429, { retry_after: wait }, { 'retry-after': Math.ceil(wait) });
    }
    if (!json.embeds.every(isValid)) return send(400, { code: 50035 });
    this.channel.push(...json.embeds);
    return path.includes('wait=true') ? send(200, { id: '1' }) : send(204, undefined);
  };
}
