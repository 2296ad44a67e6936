// The numbered buttons that show each question's state. They are one tab stop; the arrow keys move among them.

const ARROWS = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

/** Build the palette, and return the function that redraws it. */
function makePalette(sheets, sitting, jump) {
  const words = Object.fromEntries(
    [...byId("palette").querySelectorAll("[data-words]")].map((label) => [label.dataset.words, label.textContent]),
  );
  const buttons = sheets.map(({ dataset }, index) => {
    const button = element("button", { onclick: () => jump(index) }, dataset.number);
    button.onkeydown = (event) => {
      if (!(event.key in ARROWS)) return;
      event.preventDefault();
      buttons[index + ARROWS[event.key]]?.focus();
    };
    if (dataset.section && dataset.section !== sheets[index - 1]?.dataset.section) {
      byId("numbers").append(element("h2", {}, dataset.section));
    }
    byId("numbers").append(button);
    return button;
  });

  return () => {
    const counts = {};
    buttons.forEach((button, index) => {
      const state = sitting.stateOf(button.textContent);
      const current = index === sitting.state.current;
      counts[state] = (counts[state] ?? 0) + 1;
      button.className = `chip ${state}`;
      button.tabIndex = current ? 0 : -1;
      button.setAttribute("aria-current", current);
      button.setAttribute("aria-label", `Question ${button.textContent}: ${words[state]}`);
    });
    for (const chip of document.querySelectorAll("[data-count]")) chip.textContent = counts[chip.dataset.count] ?? 0;
  };
}

function openPalette(open) {
  byId("exam").classList.toggle("choosing", open);
  byId("open-palette").setAttribute("aria-expanded", open);
  if (open) byId("calculator").close();
  if (open) byId("numbers").querySelector('[tabindex="0"]').focus();
}

byId("open-palette").onclick = () => openPalette(!byId("exam").classList.contains("choosing"));
