// A NAT's keypad. As in GATE, an answer is a signed decimal, with no exponent or unit; a keyboard works too.

const DECIMAL_SO_FAR = /^-?\d{0,15}(\.\d{0,15})?$/;

/**
 * Put the keypad under `input`. `onEdit` is told whether each edit was allowed. What a keyboard types stays as typed:
 * leaving out its stray characters would turn 4,86 into 486 and 7.2e-1 into 7.21.
 */
function attachKeypad(input, onEdit) {
  const keypad = byId("keypad").content.firstElementChild.cloneNode(true);
  const isDecimal = () => DECIMAL_SO_FAR.test(input.value.trim());
  input.inputMode = "none";
  input.setSelectionRange(input.value.length, input.value.length);
  input.addEventListener("input", () => {
    if (input.value.includes("−")) input.value = input.value.replaceAll("−", "-");
    onEdit(isDecimal());
  });
  keypad.onmousedown = (event) => event.preventDefault(); // the caret stays in the input
  keypad.onclick = ({ target }) => {
    if (!target.matches("button")) return;
    const [before, wasDecimal] = [input.value, isDecimal()];
    pressKey(input, target.textContent);
    const allowed = isDecimal();
    if (wasDecimal && !allowed) input.value = before;
    input.focus({ preventScroll: true });
    onEdit(allowed);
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
