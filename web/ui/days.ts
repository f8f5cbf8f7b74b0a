function startOfDay(day: string | undefined, daysLater: number): string | undefined {
  if (!day || !/^[1-8]\d{3}-\d\d-\d\d$/.test(day)) return undefined;
  // By the calendar, not by adding 24 hours: a day is shorter or longer when the clocks change.
  const date = new Date(`${day}T12:00`);
  date.setDate(date.getDate() + daysLater);
  date.setHours(0);
  return Number.isNaN(date.getTime()) ? undefined : date.toISOString();
}

/** Turns picked days (`2027-03-01`) into the API's range, whole days in the viewer's time zone. */
export function dayRange(days: Partial<Record<string, string>>): { from?: string; to?: string } {
  return { from: startOfDay(days.from, 0), to: startOfDay(days.to, 1) };
}
