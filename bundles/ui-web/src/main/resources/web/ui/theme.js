import { Signal, watchAll } from "../core/signal.js";

/** Whether the page is dark now. What draws on a canvas watches it. */
export const dark = new Signal(false);

/** @param {Signal<string>} choice system, light or dark */
export function followTheme(choice) {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const apply = () => {
    const isDark = choice.value === "system" ? system.matches : choice.value === "dark";
    document.documentElement.dataset.theme = isDark ? "dark" : "light";
    dark.value = isDark;
  };
  system.addEventListener("change", apply);
  watchAll([choice], apply);
}

/** The font of texts on a canvas. */
export const smallFont = () => `11px ${getComputedStyle(document.body).fontFamily}`;

/**
 * One of the colours of css/theme.css.
 * @param {string} name
 */
export const themeColor = (name) =>
  getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
