import { by, type Comparator, compare, natural, rank, text, time } from 'thenwise';

/** A row of `movies.json`. Some titles are numbers, and nearly any field can be `null`. */
export interface Film {
  Title: string | number | null;
  'Release Date': string;
  Director: string | null;
  'Major Genre': string | null;
  'MPAA Rating': string | null;
  'IMDB Rating': number | null;
  'Worldwide Gross': number | null;
}

export interface Column {
  /** Its name in the URL, and that of its key. */
  name: string;
  heading: string;
  order: Comparator<Film>;
  show(film: Film): string;
}

function column<Value>(
  name: string,
  heading: string,
  read: (film: Film) => Value | null | undefined,
  using: (a: Value, b: Value) => number,
  format: (value: Value) => string = String,
): Column {
  const show = (film: Film): string => {
    const value = read(film);
    return value == null ? '' : format(value);
  };
  return { name, heading, order: by(read, { name, using }), show };
}

const dollars = new Intl.NumberFormat('en', {
  style: 'currency',
  currency: 'USD',
  maximumFractionDigits: 0,
});

export const columns = [
  column<string>('title', 'Title', (film) => film.Title?.toString(), natural()),
  column<string>('released', 'Released', (film) => film['Release Date'], time()),
  column<string>('director', 'Director', (film) => film.Director, text()),
  column<string>('genre', 'Genre', (film) => film['Major Genre'], text()),
  column<string>(
    'rated',
    'Rated',
    (film) => film['MPAA Rating'],
    rank(['G', 'PG', 'PG-13', 'R', 'NC-17']),
  ),
  column<number>(
    'score',
    'IMDb',
    (film) => film['IMDB Rating'],
    compare,
    (n) => n.toFixed(1),
  ),
  column<number>('gross', 'Gross', (film) => film['Worldwide Gross'], compare, dollars.format),
];
