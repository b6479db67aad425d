import type { RefObject } from 'react';
import { by, text } from 'thenwise';

type Row = { name: string; ref: RefObject<HTMLDivElement | null> };

by<Row>('name', text()).thenBy('ref.current.offsetTop');
// @ts-expect-error a misspelt name
by<Row>('nmae');
