import axe from "axe-core";
import type { Locator, Page } from "playwright-core";

/** The pane as a user meets it: by role and name. */
export function paneOf(page: Page) {
  const root = page.locator("section[data-dark]");
  const tabs = root.getByRole("tablist").first().getByRole("tab");
  return {
    root,
    tabs,
    tab: (name: string) => root.getByRole("tab", { name }).click(),
    press: (name: string | RegExp, within: Locator = root) =>
      within.getByRole("button", { name }).first().click(),
    field: (name: string | RegExp) => root.getByRole("textbox", { name }),
    search: (query: string) => root.getByRole("searchbox").fill(query),
    /** Fails unless the text shows within the time-out. */
    shows: (text: string | RegExp) =>
      root.getByText(text).filter({ visible: true }).first().waitFor(),

    async speak(language: string) {
      await root.getByRole("button", { name: /^(Language|语言|言語):/ }).click();
      await page.getByRole("menuitemradio", { name: language }).click();
    },

    /** What axe finds serious or critical, and whatever sticks out of the pane's sides. */
    async flaws() {
      if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
      return root.evaluate(async (pane) => {
        // In Excel the pane has the page to itself.
        const alone = !document.getElementById("grid");
        const fading = pane
          .getAnimations({ subtree: true })
          .filter((each) => each.effect.getTiming().iterations === 1);
        await Promise.allSettled(fading.map(({ finished }) => finished));
        const { violations } = await window.axe.run(alone ? document : pane, {
          resultTypes: ["violations"],
        });
        const serious = violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
        const frames = [...pane.querySelectorAll("[role=tablist], [role=tabpanel][tabindex]")];
        const wide = frames.filter((frame) => frame.scrollWidth > frame.clientWidth);
        return [
          ...serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
          ...wide.map((frame) => `too wide: ${frame.textContent.slice(0, 40)}`),
        ];
      });
    },
  };
}
