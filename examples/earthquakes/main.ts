// A week of earthquakes from the US Geological Survey, in an order that another module declares.
import { dataset } from '../data';
import { type Earthquake, mostFelt } from './order';

const { features } = dataset<{ features: Earthquake[] }>('earthquakes.json');

console.log(`${features.length} earthquakes by ${mostFelt}`);
console.table(
  features
    .toSorted(mostFelt)
    .slice(0, 12)
    .map(({ properties: { cdi, mag, time, place } }) => ({
      felt: cdi,
      magnitude: mag,
      time: new Date(time).toISOString(),
      place,
    })),
);
