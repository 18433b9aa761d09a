// One browser for a file of tests, and a fresh visit for each, which must end with no fault.

import { after, test } from "node:test";

import type { BrowserContextOptions } from "playwright-core";

import { launch, Visit } from "./support";

const browser = await launch();
after(() => browser.close());

export function visiting(name: string, fragment: string, steps: (visit: Visit) => Promise<void>, options?: BrowserContextOptions): void {
  test(name, async (context) => {
    const visit = await Visit.start(browser, fragment, options);
    context.after(() => visit.end());
    await steps(visit);
  });
}
