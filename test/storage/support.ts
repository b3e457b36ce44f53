import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, vi } from 'vitest';

export const sampleText = (name) => readFileSync(new URL(`samples/${name}`, import.meta.url), 'utf8');
export const sample = (name) => JSON.parse(sampleText(name));

/** A storage whose keys are its own enumerable properties, as a browser's are. */
const newStorage = () =>
  Object.create({
    getItem(key) {
      return this[key] ?? null;
    },
    setItem(key, value) {
      this[key] = value;
    },
    removeItem(key) {
      delete this[key];
    },
  });

export const openNewTab = () => vi.stubGlobal('sessionStorage', newStorage());

export function withFreshStorage() {
  beforeEach(() => {
    vi.stubGlobal('localStorage', newStorage());
    vi.stubGlobal('navigator', { languages: ['ja'] });
    openNewTab();
  });
  afterEach(() => vi.unstubAllGlobals());
}

export function fillUp(storage) {
  Object.getPrototypeOf(storage).setItem = () => {
    throw new DOMException('full', 'QuotaExceededError');
  };
}
