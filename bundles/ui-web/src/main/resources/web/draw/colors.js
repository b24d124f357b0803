import { dark } from "../ui/theme.js";

/** Colours whose channels differ by less than this are ink or grey, not part of a scale. */
const NEUTRAL = 28;

/**
 * A figure's colour on this page's ground. In the light it is the exported colour itself. In the
 * dark, ink and greys turn over, and the darkest colours are lifted with their hues and order kept.
 * @param {number} rgb as 0xRRGGBB
 */
export function onGround(rgb) {
  let channels = [rgb >> 16, (rgb >> 8) & 255, rgb & 255];
  if (dark.value) {
    const [red, green, blue] = channels;
    const light = (0.299 * red + 0.587 * green + 0.114 * blue) / 255;
    const neutral = Math.max(...channels) - Math.min(...channels) < NEUTRAL;
    // The middle of a signed scale is a grey too, and has to stay between its neighbours.
    const lift =
      neutral && Math.abs(light - 0.7) > 0.12
        ? 255 * (1.02 - 1.8 * light)
        : 100 * (1 - light) ** 2.5;
    channels = channels.map((channel) => Math.max(0, Math.min(255, Math.round(channel + lift))));
  }
  return `rgb(${channels.join(" ")})`;
}
