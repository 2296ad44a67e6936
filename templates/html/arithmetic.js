// The calculator's arithmetic, by recursive descent. Nothing is ever run as code.

const CONSTANTS = new Map([["π", Math.PI], ["pi", Math.PI], ["e", Math.E]]);

function calculatorFunctions(degrees) {
  const unit = degrees ? Math.PI / 180 : 1;
  // sin 180° is 0, not 1e-16; the sine of a truly tiny angle is left alone.
  const circular = (ratio) => (x) => (Math.abs(ratio(x * unit)) < 1e-15 * Math.abs(x * unit) ? 0 : ratio(x * unit));
  const [sin, cos] = [circular(Math.sin), circular(Math.cos)];
  const { sinh, cosh, tanh, sqrt, cbrt, exp, abs, log: ln, log10: log } = Math;
  return new Map(Object.entries({
    sin, cos, sinh, cosh, tanh, sqrt, cbrt, exp, abs, ln, log,
    tan: (x) => sin(x) / cos(x),
    asin: (x) => Math.asin(x) / unit,
    acos: (x) => Math.acos(x) / unit,
    atan: (x) => Math.atan(x) / unit,
    inv: (x) => 1 / x,
    antilog: (x) => 10 ** x,
  }));
}

function factorial(n) {
  if (!Number.isInteger(n) || n < 0 || n > 170) return NaN;
  return n < 2 ? 1 : n * factorial(n - 1);
}

/** The value of `text`, or NaN. Brackets still open at the end close themselves. */
function calculate(text, degrees) {
  const plain = text.toLowerCase().replace(/−/g, "-").replace(/×/g, "*").replace(/÷/g, "/");
  const tokens = plain.match(/(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|[a-z]+|\S/g) ?? [];
  const functions = calculatorFunctions(degrees);
  const take = (...wanted) => wanted.includes(tokens[0]) && tokens.shift();
  const finite = (value) => (Number.isFinite(value) ? value : NaN);

  function sum() {
    let value = product();
    for (let sign; (sign = take("+", "-")); ) value = sign === "+" ? value + product() : value - product();
    return value;
  }
  function product() {
    let value = signed();
    for (let sign; (sign = take("*", "/")); ) value = sign === "*" ? value * signed() : value / signed();
    return finite(value);
  }
  function signed() {
    if (take("-")) return -signed();
    take("+");
    let value = operand();
    for (let mark; (mark = take("!", "²")); ) value = mark === "!" ? factorial(value) : value ** 2;
    return take("^") ? finite(value ** signed()) : value;
  }
  function bracketed() {
    const value = sum();
    return take(")") || !tokens.length ? value : NaN;
  }
  function operand() {
    const token = tokens.shift() ?? "";
    if (token === "(") return bracketed();
    if (functions.has(token)) return take("(") ? finite(functions.get(token)(bracketed())) : NaN;
    return CONSTANTS.get(token) ?? parseFloat(token);
  }

  const value = sum();
  return tokens.length ? NaN : finite(value);
}

/** Where the number, constant or bracket that ends `text`, with any ² or !, begins; `text.length` if there is none. */
function lastOperandStart(text) {
  if (/[²!]$/.test(text)) return lastOperandStart(text.slice(0, -1));
  if (!text.endsWith(")")) return text.search(/(?:(?:\d+\.?\d*|\.\d+)(?:E[-−+]?\d+)?|π|e)?$/i);
  let [depth, index] = [0, text.length];
  do depth += { ")": 1, "(": -1 }[text[--index]] ?? 0;
  while (depth && index);
  return text.slice(0, index).search(/[a-z]*$/i);
}

function showCalculated(value, figures = 12) {
  const rounded = Number(value.toPrecision(figures));
  const far = rounded && (Math.abs(rounded) < 1e-4 || Math.abs(rounded) >= 1e12);
  return (far ? rounded.toExponential() : String(rounded)).replace(/e\+?/, "E");
}
