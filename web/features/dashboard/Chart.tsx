import { type PointerEvent, type ReactNode, useState } from 'react';
import type { History, HistoryPoint } from '../../../shared/schemas/stats.ts';
import { SECOND } from '../../../shared/time.ts';
import classes from './Dashboard.module.css';

export interface Series {
  key: Exclude<keyof HistoryPoint, 'at'>;
  title: string;
  /** How its values add up over a span. */
  kind: 'peak' | 'sum';
}

export interface Bar {
  at: number;
  /** `null` where no node was running. */
  value: number | null;
}

const moment = new Intl.DateTimeFormat(undefined, {
  month: 'short',
  day: 'numeric',
  hour: 'numeric',
  minute: '2-digit',
});
const compact = new Intl.NumberFormat(undefined, { notation: 'compact' });

function barsOf({ from, to, stepSeconds, points }: History, key: Series['key']): Bar[] {
  const values = new Map(points.map((point) => [Date.parse(point.at), point[key]]));
  const bars: Bar[] = [];
  for (let at = Date.parse(from); at < Date.parse(to); at += stepSeconds * SECOND)
    bars.push({ at, value: values.get(at) ?? null });
  return bars;
}

/** The top of the scale: a round number whose half is whole. */
function ceilingOf(peak: number): number {
  const unit = 2 * 10 ** Math.max(0, Math.floor(Math.log10(peak / 2)));
  return Math.max(1, Math.ceil(peak / unit)) * unit;
}

export function Chart({ series, history }: { series: Series; history: History }): ReactNode {
  return (
    <Bars
      series={series}
      bars={barsOf(history, series.key)}
      stepMs={history.stepSeconds * SECOND}
    />
  );
}

/** Bars over time. A slider lies unseen on them, so that keys and screen readers can read each. */
export function Bars({
  series,
  bars,
  stepMs,
}: {
  series: Omit<Series, 'key'>;
  bars: Bar[];
  stepMs: number;
}): ReactNode {
  const [index, setIndex] = useState<number | null>(null);
  const last = bars.length - 1;
  const values = bars.map(({ value }) => value ?? 0);
  const peak = Math.max(...values);
  const ceiling = ceilingOf(peak);
  const summary =
    series.kind === 'peak'
      ? `${peak.toLocaleString()} at the peak`
      : `${values.reduce((sum, value) => sum + value, 0).toLocaleString()} in all`;
  const bar = index === null ? undefined : bars[index];
  const reading =
    bar &&
    `${moment.formatRange(bar.at, bar.at + stepMs)}: ${bar.value?.toLocaleString() ?? 'no data'}`;

  function point({ currentTarget, clientX }: PointerEvent): void {
    const { left, width } = currentTarget.getBoundingClientRect();
    setIndex(Math.max(0, Math.min(last, Math.floor(((clientX - left) / width) * bars.length))));
  }

  return (
    <figure className={classes.chart}>
      <figcaption>
        <strong>{series.title}</strong>
        <span>{reading ?? summary}</span>
      </figcaption>
      <div className={classes.scale} aria-hidden>
        {[ceiling, ceiling / 2, 0].map((value) => (
          <span key={value}>{compact.format(value)}</span>
        ))}
      </div>
      <div className={classes.plot}>
        {bars.map(({ at, value }) => (
          <div
            key={at}
            data-active={at === bar?.at}
            data-missing={value === null}
            style={{ height: `${(100 * (value ?? 0)) / ceiling}%` }}
          />
        ))}
        <input
          type="range"
          aria-label={`${series.title} over time`}
          aria-valuetext={reading ?? summary}
          max={last}
          value={index ?? last}
          onChange={(event) => setIndex(event.target.valueAsNumber)}
          onFocus={() => setIndex(index ?? last)}
          onBlur={() => setIndex(null)}
          onPointerMove={point}
          onPointerLeave={({ pointerType }) => pointerType === 'mouse' && setIndex(null)}
        />
      </div>
      <div className={classes.times} aria-hidden>
        <span>{moment.format(bars[0]?.at)}</span>
        <span>Now</span>
      </div>
    </figure>
  );
}
