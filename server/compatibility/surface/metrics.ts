import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openInstallation } from '../../app.ts';
import { readConfig } from '../../base/config.ts';
import { Metrics } from '../../modules/insight/metrics/metrics.ts';
import type { Surface } from './record.ts';

export async function scrapeEmptyInstallation(): Promise<string> {
  const dataDir = mkdtempSync(join(tmpdir(), 'gatehouse-surface-'));
  const { services, close } = await openInstallation(readConfig({ GATEHOUSE_DATA_DIR: dataDir }));
  try {
    // Some metrics exist only where Redis is configured. Nothing connects to it.
    const config = { ...services.config, redisUrl: 'redis://' };
    return (await new Metrics({ ...services, config }).scrape()).text;
  } finally {
    await close();
    rmSync(dataDir, { recursive: true });
  }
}

export async function metricSurface(): Promise<Surface> {
  const text = await scrapeEmptyInstallation();
  const surface: Surface = {};
  for (const [, name, type = '', samples = ''] of text.matchAll(/^# TYPE (\S+) (\S+)([^#]*)/gm)) {
    const labels = [...samples.matchAll(/\b(?!le=|version=)(\w+)="([^"]*)"/g)];
    surface[`metric ${name}`] = {
      type,
      ...Object.fromEntries(labels.map(([, label, value]) => [`${label}=${value}`, 'series'])),
    };
  }
  return surface;
}
