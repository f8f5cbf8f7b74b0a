import { Agent, request } from 'node:http';

const agent = new Agent({ keepAlive: true, timeout: 5000 });

export interface Sender {
  token?: string;
  /** A loopback address to send from. */
  address?: string;
}

/** Node's own client, which costs the load generator less than `fetch` and can pick its address. */
export function post(
  url: string,
  body: unknown,
  { token, address }: Sender = {},
): Promise<{ status: number; text: string }> {
  const headers = {
    'content-type': 'application/json',
    ...(token && { authorization: `Bearer ${token}` }),
  };
  return new Promise((resolve, reject) => {
    request(url, { method: 'POST', headers, agent, localAddress: address }, (response) => {
      const chunks: Buffer[] = [];
      response.on('error', reject).on('data', (chunk) => chunks.push(chunk));
      response.on('end', () =>
        resolve({ status: response.statusCode ?? 0, text: Buffer.concat(chunks).toString() }),
      );
    })
      .on('error', reject)
      .end(JSON.stringify(body));
  });
}

/** Throws unless the procedure succeeds. */
export async function call<Result = unknown>(
  url: string,
  sender: Sender,
  procedure: string,
  input: unknown = {},
): Promise<Result> {
  const { status, text } = await post(`${url}/trpc/${procedure}`, input, sender);
  if (status !== 200) throw new Error(`${procedure}: ${text}`);
  return JSON.parse(text).result.data;
}
