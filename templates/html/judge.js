// Compares an answer with a key that Python computed. Decimals are whole numbers and powers of ten, never floats.
// tests/render/verdicts.json holds this file and gatedrill.grading.judge to the same verdicts.

const NUMBER = /^([-+]?) *(\d+\.?\d*|\.\d+)(?:e([-+]?\d+)| *[×x*] *10 *\^ *([-+]?\d+))?$/i;
const DECIMAL_COMMA = /^[-+]?(?:0,\d+|\d+,(?:\d\d?|\d{4,}))$/; // 1,855 could be either, so it is not read
const SUPERSCRIPTS = /[⁺⁻]?[⁰¹²³⁴-⁹]+/;

/** `digits` × 10^`power`. */
function exactly(sign, digits, exponent = 0) {
  const [whole, fraction = ""] = digits.split(".");
  return { digits: BigInt(sign + whole + fraction), power: exponent - fraction.length };
}

/** The number that `text` holds, or null. */
function readNumber(text) {
  let plain = text.replace(SUPERSCRIPTS, "^$&").normalize("NFKC").replace(/[−–—]/g, "-").trim();
  if (DECIMAL_COMMA.test(plain)) plain = plain.replace(",", ".");
  const found = NUMBER.exec(plain);
  const exponent = Number(found?.[3] ?? found?.[4] ?? 0);
  return found && text.length <= 100 && Math.abs(exponent) <= 100 ? exactly(found[1], found[2], exponent) : null;
}

function atMost(left, right) {
  const power = Math.min(left.power, right.power);
  const scaled = (number) => number.digits * 10n ** BigInt(number.power - power);
  return scaled(left) <= scaled(right);
}

const within = (number, [low, high]) => atMost(exactly("", low), number) && atMost(number, exactly("", high));

/** The verdict on `typed`. Marks are counted in thirds, so that they add up exactly. */
function judge(key, typed) {
  const verdict = (status, thirds, mistake = null) => ({ status, thirds, mistake });
  if (key.toAll) return verdict("right", 3 * key.marks);
  if (!typed.trim()) return verdict("blank", 0);
  if (key.type !== "NAT") {
    if (key.choices.includes(typed)) return verdict("right", 3 * key.marks);
    const mistake = typed.split(";").map((label) => key.mistakes[label]).find(Boolean);
    return verdict("wrong", key.type === "MCQ" ? -key.marks : 0, mistake);
  }
  const number = readNumber(typed);
  if (!number) return verdict("unreadable", 0);
  if (key.ranges.some((range) => within(number, range))) return verdict("right", 3 * key.marks);
  return verdict("wrong", 0, key.traps.find(([, range]) => within(number, range))?.[0]);
}

/** Whether `typed` has the key's digits but the wrong size, as 4.86e-6 has for the x of x × 10⁻⁶. */
function missesThePower(key, typed) {
  const number = key.power ? readNumber(typed) : null;
  const fits = (shift) => key.ranges.some((range) => within({ ...number, power: number.power + shift }, range));
  return Boolean(number) && (fits(key.power) || fits(-key.power));
}

/** The score and the count of each status, over `answers` by question number. */
function tally(keys, answers) {
  const totals = { thirds: 0, right: 0, wrong: 0, blank: 0, unreadable: 0 };
  for (const [number, typed] of Object.entries(answers)) {
    const { status, thirds } = judge(keys[number], typed);
    totals[status] += 1;
    totals.thirds += thirds;
  }
  return totals;
}

const showMarks = (thirds) => (thirds / 3).toFixed(thirds % 3 ? 2 : 0).replace("-", "−");
