// A self-test holds its own key, and ends with the score and a review.

const sitting = new Sitting(`self-test:${setup.minutes}`);

function review() {
  const answers = Object.fromEntries(sheets.map(({ dataset }) => [dataset.number, sitting.entry(dataset.number).answer]));
  const totals = tally(setup.keys, answers);
  say(byId("final-score"), `${showMarks(totals.thirds)} / ${setup.total}`);
  for (const status of ["right", "wrong", "blank"]) say(byId(`count-${status}`), String(totals[status]));
  byId("review").innerHTML = sheets.map((sheet) => sheet.textContent).join("");
  for (const card of byId("review").children) {
    const { number } = card.dataset;
    showVerdict(card, setup.keys[number], answers[number]);
    card.querySelector(".working").open = !card.querySelector(".verdict.right");
  }
}

byId("again").onclick = () => {
  if (!confirm("Clear this attempt and sit the test again?")) return;
  sitting.shelf.clear();
  location.reload();
};
byId("start").onsubmit = (event) => {
  event.preventDefault();
  sitting.load();
  sitting.begin({});
  runExam(sitting, { onEnd: review });
};
if (sitting.started) runExam(sitting, { onEnd: review });
