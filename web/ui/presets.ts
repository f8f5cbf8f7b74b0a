import { createContext } from 'react';
import type { Presets } from '../../shared/schemas/sanctions.ts';

/** Until they have loaded. A reason and a duration can always be typed. */
export const NO_PRESETS: Presets = { reasons: [], durations: [] };

/** The reasons and durations that dialogs offer. */
export const PresetsContext = createContext(NO_PRESETS);
