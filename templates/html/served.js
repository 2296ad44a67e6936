// A class test. The server has the clock and the answers; this page says plainly what has not reached it.

const sitting = new Sitting(
  `served:${setup.seat}`,
  "This browser is not keeping a copy of your answers. If the connection drops, do not reload the page.",
);
const link = new Link(sitting, setup.standing, () => {
  refresh();
  showDelivery();
});

function showDelivery() {
  const { unsaved, trouble, standing } = link;
  const listed = `${unsaved.length === 1 ? "question" : "questions"} ${unsaved.join(", ")}`;
  const missing = unsaved.length ? `Not yet saved on the server: ${listed}.` : "Your answers so far are saved.";
  const warning = {
    offline: `No connection; trying again. ${missing} Keep this page open.`,
    "signed-out": `You are signed out. Reload the page and enter your code again. ${missing}`,
  }[trouble];
  say(byId("connection"), warning ?? "");

  const refused = unsaved.length > 0 && !standing.accepting;
  const setAside = refused && unsaved.every((number) => standing.late.includes(number));
  const pending = link.hasMore && (unsaved.length > 0 || sitting.state.submitted);
  let words = "The server has all your answers. Your result will appear here when your tutor closes the test.";
  if (setAside) words = `The server got ${listed} after your test had ended. Ask your tutor to accept your late answers.`;
  else if (refused) words = `The test ended before the server got ${listed}. Save the response file and tell your tutor.`;
  else if (standing.status === "closed") words = "The server has all your answers.";
  else if (pending) words = warning ?? "Sending to the server…";
  say(byId("delivery"), words);
  byId("delivery").className = refused || (pending && trouble) ? "notice" : "";
  byId("download").hidden = !((refused && !setAside) || (pending && trouble));
  byId("leave").hidden = pending;
  byId("result").hidden = standing.status !== "closed";
  if (standing.status === "closed") say(byId("outcome"), "The test is closed");
  showSummary(sitting);
}

function send() {
  showDelivery();
  link.send();
}

const refresh = runExam(sitting, { onChange: send, onEnd: send });
byId("download").onclick = () => saveResponse(sitting);
addEventListener("online", send);
document.addEventListener("visibilitychange", send);
addEventListener("beforeunload", (event) => link.trouble === "offline" && link.hasMore && event.preventDefault());
send();
