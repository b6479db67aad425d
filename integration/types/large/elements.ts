import { by } from 'thenwise';

declare const elements: HTMLElement[];

elements.sort(by((element) => element.offsetTop));
elements.sort(by<HTMLElement>('dataset.rank').thenBy('parentElement.parentElement.id'));
// @ts-expect-error a misspelt name
by<HTMLElement>('offsetTpo');
