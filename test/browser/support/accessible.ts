import AxeBuilder from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';

/** Runs all of axe's rules on the screen as it is. With PIPEAUDIT_SCREENS, it also saves a picture in that folder. */
export async function expectAccessible(page: Page, screen = 'screen'): Promise<void> {
  const folder = process.env.PIPEAUDIT_SCREENS;
  if (folder) await page.screenshot({ path: `${folder}/${screen}.png`, fullPage: true });
  const { violations } = await new AxeBuilder({ page }).analyze();
  const found = violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' ')}`);
  expect(found, screen).toEqual([]);
}
