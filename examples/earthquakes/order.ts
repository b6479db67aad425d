import { by, epsilon, time } from 'thenwise';

export interface Earthquake {
  id: string;
  properties: {
    /** How strongly people felt it, from 1 to 10. Most earthquakes have no report. */
    cdi: number | null;
    mag: number;
    place: string;
    time: number;
  };
}

/** The most strongly felt first, then the largest, then the newest. Unreported ones go last. */
export const mostFelt = by<Earthquake>('properties.cdi', 'desc')
  .thenBy('properties.mag', epsilon(0.001), 'desc')
  .thenBy('properties.time', time(), 'desc');
