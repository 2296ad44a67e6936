// When a tap replaces the screen, the second half of a double tap would land on whatever is there now: an option of
// the next question, Skip, or Save & Next again. It is ignored.

const DOUBLE_TAP = { milliseconds: 400, pixels: 40 };
const taps = { byFinger: false, last: null, changedAt: -Infinity };

function screenChanged() {
  taps.changedAt = performance.now();
}

function isSecondTap({ detail, screenX, screenY }) {
  if (!taps.last || !(taps.byFinger || detail > 1)) return false;
  const moved = Math.hypot(screenX - taps.last.screenX, screenY - taps.last.screenY);
  return moved < DOUBLE_TAP.pixels && performance.now() - taps.changedAt < DOUBLE_TAP.milliseconds;
}

addEventListener("pointerdown", (event) => (taps.byFinger = event.pointerType !== "mouse"), true);
addEventListener("keydown", () => (taps.last = null), true);
addEventListener(
  "click",
  (event) => {
    if (isSecondTap(event)) {
      event.preventDefault();
      event.stopPropagation();
    } else {
      Object.assign(taps, { last: event, changedAt: -Infinity });
    }
  },
  true,
);
