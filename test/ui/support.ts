import { cleanup } from '@testing-library/react';
import { afterEach, beforeEach, vi } from 'vitest';
import { LISTING, listingOf } from '../../src/catalog/listing.ts';
import { files } from '../support/catalog.ts';

/** What the page needs of a browser and jsdom lacks, on the pinned day, with nothing left from the last test. */
export function withBrowser() {
  beforeEach(() => {
    vi.useFakeTimers({ toFake: ['Date'], now: new Date('2026-12-21T03:00:00Z') });
    document.head.replaceChildren(
      Object.assign(document.createElement('meta'), {
        name: LISTING,
        content: JSON.stringify(listingOf(files)),
      }),
    );
    vi.stubGlobal('fetch', async () => Response.json(files));
    vi.stubGlobal('matchMedia', () => new EventTarget());
    vi.stubGlobal('scrollTo', () => {});
    // Nothing has a size here, so no chart is drawn. The browser tests draw them.
    vi.stubGlobal(
      'ResizeObserver',
      class {
        observe() {}
        disconnect() {}
      },
    );
    vi.spyOn(navigator, 'languages', 'get').mockReturnValue(['ja-JP']);
    Element.prototype.scrollIntoView = () => {};
  });

  afterEach(() => {
    cleanup();
    localStorage.clear();
    sessionStorage.clear();
    history.replaceState(null, '', '#');
    vi.useRealTimers();
  });
}
