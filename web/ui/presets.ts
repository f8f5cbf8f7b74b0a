import { createContext } from 'react';
import type { Presets } from '../../shared/schemas/sanctions.ts';

interface Offered extends Presets {
  /** The longest term, in seconds, that the viewer's profile allows for a sanction. */
  longest?: Partial<Record<string, number | null>>;
}

/** Until they have loaded. A reason and a duration can always be typed. */
export const NO_PRESETS: Offered = { reasons: [], durations: [] };

/** The reasons and durations that dialogs offer. */
export const PresetsContext = createContext(NO_PRESETS);
