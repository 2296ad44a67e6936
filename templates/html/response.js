// The response file, which `gatedrill grade` reads.

function responseText({ state, responses }) {
  const { candidate, name } = state;
  const response = { format: setup.responseFormat, paper: setup.paper, candidate, name, set: setup.set, answers: responses };
  return `${JSON.stringify(response, null, 1)}\n`;
}

const responseName = ({ state }) => `response-${state.candidate.replace(/[^\p{L}\p{M}\p{N}]+/gu, "-")}.json`;

function saveResponse(sitting) {
  const href = URL.createObjectURL(new Blob([responseText(sitting)], { type: "application/json" }));
  element("a", { href, download: responseName(sitting) }).click();
}

function showSummary({ state, responses }) {
  const who = [state.candidate, state.name].filter(Boolean).join(", ");
  say(byId("summary"), `${who}: ${Object.keys(responses).length} of ${counted(sheets.length, "question")} answered.`);
}
