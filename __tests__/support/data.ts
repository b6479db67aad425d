import { readFileSync } from 'node:fs';

const read = (name) => JSON.parse(readFileSync(`node_modules/vega-datasets/data/${name}`, 'utf8'));

/** Films with many nulls and ties, numbers among the titles, and a unique `id`. */
export const movies = () => read('movies.json').map((movie, id) => ({ ...movie, id }));
export const flights = () => read('flights-20k.json');
export const earthquakes = () => read('earthquakes.json').features;
