// Pictures of each part, wide and narrow, light and dark, in target/page/screenshots.

import { tour } from "./parts";
import { launch, PHONE, repository, Visit, WIDE } from "./support";

const browser = await launch();
for (const [size, options] of Object.entries({ wide: WIDE, phone: PHONE })) {
  for (const colorScheme of ["light", "dark"] as const) {
    const visit = await Visit.start(browser, "", { ...options, colorScheme });
    await tour(visit, async (name) => {
      const fullPage = !(await visit.page.locator("dialog[open]").count());
      await visit.page.waitForTimeout(200);
      await visit.page.screenshot({ path: repository(`target/page/screenshots/${name}-${size}-${colorScheme}.png`), fullPage });
    });
    await visit.end();
  }
}
await browser.close();
