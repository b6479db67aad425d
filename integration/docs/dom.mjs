// Makes a jsdom page the global environment. Import React and the grids after this module.
import { JSDOM } from 'jsdom';

const { window } = new JSDOM('<div></div>', { pretendToBeVisual: true });
for (const name of Object.getOwnPropertyNames(window)) {
  if (!(name in globalThis) && !name.endsWith('Storage')) globalThis[name] = window[name];
}
// Newer versions of Node have a `navigator` of their own, and MUI recognises jsdom by its user agent.
Object.defineProperty(globalThis, 'navigator', { value: window.navigator });
export const element = window.document.querySelector('div');
