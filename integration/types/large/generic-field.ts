import { by, text } from 'thenwise';

type Item<V> = { label: string; element: HTMLElement; values: V[] };

export function order<V>() {
  // @ts-expect-error a misspelt name
  by<Item<V>>('element.idd');
  return by<Item<V>>('label', text()).thenBy('element.style.color');
}
