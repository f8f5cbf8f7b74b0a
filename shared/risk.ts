export const RISK_STATUSES = ['locked', 'suspicious', 'monitoring'] as const;
export type RiskStatus = (typeof RISK_STATUSES)[number];

export const RISK_SORTS = ['riskScore', 'failedAttempts', 'lastFailedAttempt'] as const;

/** Each factor gives the points of the highest step that its value reaches. */
const RISK_FACTORS = {
  failuresInRow: {
    label: 'Failed sign-ins in a row',
    steps: [
      [3, 10],
      [5, 20],
      [10, 30],
    ],
  },
  locked: { label: 'Locked now', steps: [[1, 25]] },
  suspicious: { label: 'Suspicious, or flagged by staff', steps: [[1, 20]] },
  addresses: {
    label: 'Addresses attempting sign-in in 7 days',
    steps: [
      [3, 5],
      [5, 10],
      [10, 15],
    ],
  },
  recentFailures: {
    label: 'Failed sign-ins in 24 hours',
    steps: [
      [5, 5],
      [10, 7],
      [20, 10],
    ],
  },
} as const;

export type RiskFactorName = keyof typeof RISK_FACTORS;

export interface RiskFactor {
  factor: RiskFactorName;
  label: string;
  value: number;
  points: number;
  explanation: string;
}

/** Highest first. */
export const RISK_CATEGORIES = {
  critical: {
    from: 80,
    colour: 'red',
    advice:
      'This account is under sustained attack. Check its last sign-in, and force a password reset if that was a stranger.',
  },
  high: {
    from: 50,
    colour: 'orange',
    advice: 'Someone may be guessing this password. Read the login history before you unlock.',
  },
  medium: { from: 20, colour: 'yellow', advice: 'Often a forgotten password. Keep an eye on it.' },
  low: { from: 0, colour: 'green', advice: 'Nothing to do.' },
} as const;

export type RiskCategory = keyof typeof RISK_CATEGORIES;

export function categoryOf(score: number): RiskCategory {
  const names = Object.keys(RISK_CATEGORIES) as RiskCategory[];
  return names.find((name) => score >= RISK_CATEGORIES[name].from) ?? 'low';
}

/** The factors that score, each explained from the same table that scored it. */
export function scoreFactors(values: Record<RiskFactorName, number>): RiskFactor[] {
  return (Object.keys(RISK_FACTORS) as RiskFactorName[]).flatMap((factor) => {
    const { label } = RISK_FACTORS[factor];
    const steps: readonly (readonly [number, number])[] = RISK_FACTORS[factor].steps;
    const value = values[factor];
    const step = steps.findLast(([from]) => value >= from);
    if (step === undefined) return [];
    const [from, points] = step;
    const explanation =
      steps.length === 1
        ? `${label}: ${points} points`
        : `${label}: ${from} or more give ${points} points`;
    return { factor, label, value, points, explanation };
  });
}

export function totalOf(factors: RiskFactor[]): number {
  return factors.reduce((sum, { points }) => sum + points, 0);
}
