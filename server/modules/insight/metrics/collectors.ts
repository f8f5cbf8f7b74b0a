import { Counter, Gauge, type Metric, Registry } from 'prom-client';
import { SECOND } from '../../../../shared/time.ts';
import { BOUNDS_MS, type Timings } from '../../../base/timings.ts';

type Labels = Record<string, string>;
type Series<Value> = [Labels, Value][];
type Read = () => Series<number> | Promise<Series<number>>;

export function by<Value>(label: string, values: Record<string, Value>): Series<Value> {
  return Object.entries(values).map(([name, value]) => [{ [label]: name }, value]);
}

export function only<Value>(value: Value): Series<Value> {
  return [[{}, value]];
}

function histogramValues(name: string, labels: Labels, { counts, totalMs }: Timings): object[] {
  let count = 0;
  const buckets = [...BOUNDS_MS.map((ms) => ms / SECOND), '+Inf'].map((le, bucket) => {
    count += counts[bucket] ?? 0;
    return { metricName: `${name}_bucket`, labels: { ...labels, le }, value: count };
  });
  return [
    ...buckets,
    { metricName: `${name}_sum`, labels, value: totalMs / SECOND },
    { metricName: `${name}_count`, labels, value: count },
  ];
}

/** A registry whose metrics hold nothing themselves: each is read when it is scraped. */
export class Collectors {
  readonly registry = new Registry();

  gauge(name: string, help: string, labelNames: string[], read: Read): void {
    this.add(Gauge, name, help, labelNames, read);
  }

  counter(name: string, help: string, labelNames: string[], read: Read): void {
    this.add(Counter, name, help, labelNames, read);
  }

  /** prom-client's own histogram takes single observations only, not buckets that are counted. */
  histogram(name: string, help: string, series: Series<Timings>): void {
    const get = async (): Promise<object> => ({
      name,
      help,
      type: 'histogram',
      values: series.flatMap(([labels, timings]) => histogramValues(name, labels, timings)),
    });
    this.registry.registerMetric({ name, get } as unknown as Metric);
  }

  private add(
    Kind: typeof Gauge | typeof Counter,
    name: string,
    help: string,
    labelNames: string[],
    read: Read,
  ): void {
    const collect = async (): Promise<void> => {
      const series = await read();
      metric.reset();
      for (const [labels, value] of series) metric.inc(labels, value);
    };
    const metric: Gauge | Counter = new Kind({ name, help, labelNames, collect, registers: [] });
    this.registry.registerMetric(metric);
  }
}
