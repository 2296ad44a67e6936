// What every page's script starts from. A page's files are joined into one module, in order.

const byId = (id) => document.getElementById(id);
const setup = JSON.parse(byId("setup").textContent);

/** A new element. Strings among `children` stay text. */
function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Writing the same words again would make a screen reader repeat them. */
function say(target, words) {
  if (target.textContent !== words) target.textContent = words;
}

/** Do `action` when Enter is pressed in one of a question's inputs. */
function onEnter(card, action) {
  card.addEventListener("keydown", (event) => event.key === "Enter" && event.target.matches("input") && action());
}

const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** The answer in a question's inputs, in GATE's notation: "B", "A;C" or "4.86". */
function answerIn(card) {
  const given = [...card.querySelectorAll("input")].filter((input) => input.checked || input.type === "text");
  return given.map((input) => input.value.trim()).join(";");
}

function putAnswer(card, answer) {
  for (const input of card.querySelectorAll("input")) {
    if (input.type === "text") input.value = answer;
    else input.checked = answer.split(";").includes(input.value);
  }
}
