// A NAT's keypad. As in GATE, an answer is a signed decimal, with no exponent or unit; a keyboard works too.

const DECIMAL_SO_FAR = /^-?\d{0,15}(\.\d{0,15})?$/;

/** Put the keypad under `input`. `onEdit` is told whether each edit was allowed. */
function attachKeypad(input, onEdit) {
  const keypad = byId("keypad").content.firstElementChild.cloneNode(true);
  let allowed = input.value;
  const review = () => {
    const text = input.value.replace("−", "-").trim();
    const fine = DECIMAL_SO_FAR.test(text);
    if (fine) allowed = text;
    if (input.value !== allowed) input.value = allowed;
    onEdit(fine);
  };
  input.inputMode = "none";
  input.setSelectionRange(allowed.length, allowed.length);
  input.addEventListener("input", review);
  keypad.onmousedown = (event) => event.preventDefault(); // the caret stays in the input
  keypad.onclick = ({ target }) => {
    if (!target.matches("button")) return;
    pressKey(input, target.textContent);
    input.focus({ preventScroll: true });
    review();
  };
  input.closest("label").after(keypad);
}

function pressKey(input, face) {
  const { selectionStart: start, selectionEnd: end, value } = input;
  const before = Math.max(0, start - 1);
  if (face === "Clear") input.value = "";
  else if (face === "←") input.setSelectionRange(before, before);
  else if (face === "→") input.setSelectionRange(end + 1, end + 1);
  else if (face === "⌫") input.setRangeText("", start === end ? before : start, end, "end");
  else if (face === "−") input.value = value.startsWith("-") ? value.slice(1) : `-${value}`;
  else input.setRangeText(face, start, end, "end");
}
