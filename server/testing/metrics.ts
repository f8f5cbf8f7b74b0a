import type { TestServer } from './server.ts';

/** Makes a `read` key. The function that it returns scrapes: series, less `gatehouse_`, to values. */
export async function scraperOf(
  server: TestServer,
): Promise<() => Promise<Record<string, number>>> {
  const admin = await server.admin();
  const { key } = await admin.api.apiKeys.create.mutate({ name: 'Scraper', scopes: ['read'] });
  return async () => {
    const headers = { authorization: `Bearer ${key}` };
    const text = await (await fetch(`${server.url}/metrics`, { headers })).text();
    const samples = text.matchAll(/^(?:gatehouse_)?([^#\s]+) (\S+)$/gm);
    return Object.fromEntries([...samples].map(([, series, value]) => [series, Number(value)]));
  };
}
