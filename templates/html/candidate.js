// A tutor's paper as a file. It holds no key, and ends by saving a response file.

// Who is sitting in this tab, so that a reload resumes. In a new tab, the same roll number resumes.
const tab = shelf(`candidate:${setup.paper}`, { area: "sessionStorage" });

const sittingOf = (candidate) => new Sitting(`candidate:${candidate.toUpperCase()}`);

function sit(sitting) {
  byId("download").onclick = () => saveResponse(sitting);
  runExam(sitting, {
    onEnd({ justNow }) {
      showSummary(sitting);
      say(byId("file-name"), responseName(sitting));
      say(byId("response-text"), responseText(sitting));
      if (justNow) saveResponse(sitting);
    },
  });
}

byId("start").onsubmit = (event) => {
  event.preventDefault();
  const typed = (field) => event.target.elements[field]?.value.trim();
  const candidate = typed("candidate") ?? setup.candidate;
  const sitting = sittingOf(candidate);
  sitting.begin({ candidate, name: typed("fullname") ?? setup.name });
  tab.write(candidate);
  sit(sitting);
};
byId("next-candidate")?.addEventListener("click", () => {
  tab.clear();
  location.reload();
});

const resumed = sittingOf(setup.candidate || (tab.read() ?? ""));
if (resumed.started) sit(resumed);
