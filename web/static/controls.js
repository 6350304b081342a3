// One question as a form control. All text goes in as text, never as markup.

const words = JSON.parse(document.body.dataset.words);

export function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

const split = (text) => text.split(";").map((item) => item.trim()).filter(Boolean);

function single(node) {
  return { node, read: () => node.value, write: (value) => (node.value = value) };
}

function dontKnow(question) {
  return question.assumed ? words.assumed_option.replace("{value}", question.assumed) : words.dont_know;
}

// A bare number in a request is metric. Beside a US unit it is not, so the unit is written out both ways.
function withUnits(control, { unit, canonical_unit: canonical }) {
  const isBare = (text) => /\d\s*$/.test(text) && !/\d\s?[hH]\d+$/.test(text);
  const typed = (text) => (text.endsWith(` ${unit}`) && isBare(text.slice(0, -unit.length)) ? text.slice(0, -unit.length - 1) : text);
  return {
    ...control,
    read: () => (isBare(control.read()) ? `${control.read().trim()} ${unit}` : control.read()),
    write: (value) => control.write(isBare(value) ? `${value} ${canonical}` : typed(value)),
  };
}

function textControl(question) {
  const node = element(question.type === "text" ? "textarea" : "input", { id: question.field, spellcheck: false });
  const control = { ...single(node), update: (now) => (node.placeholder = dontKnow(now)) };
  return question.canonical_unit ? withUnits(control, question) : control;
}

function selectControl(question) {
  const unknown = element("option", { value: "" });
  const options = Object.entries(question.choices).map(([value, label]) => element("option", { value }, label));
  const node = element("select", { id: question.field }, unknown, ...options);
  return { ...single(node), update: (now) => (unknown.textContent = dontKnow(now)) };
}

// Radio buttons, check boxes or weights: one input for each choice. A value from a file that is not among the choices
// gets an input too, so that it is neither hidden nor lost.
function manyControl(question, type) {
  const node = element("div", { id: question.field, className: `many ${type}`, role: "group" });
  node.setAttribute("aria-labelledby", `${question.field}-label`);
  const inputs = new Map();
  const inputFor = (key) => {
    if (!inputs.has(key)) {
      inputs.set(key, element("input", { type, name: question.field, inputMode: "decimal" }));
      node.append(element("label", {}, inputs.get(key), element("span", {}, question.choices[key] ?? key)));
    }
    return inputs.get(key);
  };
  Object.keys(question.choices).forEach(inputFor);
  const entry = ([key, input]) => (type === "text" ? input.value.trim() && `${key}: ${input.value}` : input.checked && key);
  return {
    node,
    read: () => [...inputs].map(entry).filter(Boolean).join("; "),
    write(value) {
      for (const input of inputs.values()) Object.assign(input, { value: "", checked: false });
      for (const [key, weight = "1"] of split(value).map((item) => item.split(/:\s*/))) {
        Object.assign(inputFor(key), { value: weight, checked: true });
      }
    },
    update() {},
  };
}

function controlFor(question) {
  if (question.field === "part") return manyControl(question, "radio");
  if (question.type === "priorities") return manyControl(question, "text");
  if (question.type === "materials" || question.type === "fields") return manyControl(question, "checkbox");
  if (question.type === "material") return textControl(question); // Any trade name will do.
  return Object.keys(question.choices).length ? selectControl(question) : textControl(question);
}

function helpFor(question) {
  if (question.type !== "priorities") return `${question.help} ${question.usual}`;
  return `${words.weights_hint} ${words.assumes.replace("{value}", question.assumed)}`;
}

export function questionRow(question, onAnswer) {
  const control = controlFor(question);
  const symbol = question.symbol.split("_");
  const label = element("label", { id: `${question.field}-label`, htmlFor: question.field }, question.label, " ");
  label.append(element("var", {}, symbol[0], element("sub", {}, symbol[1] ?? "")));
  const help = element("p", { id: `${question.field}-help`, className: "help" }, helpFor(question));
  const problem = element("p", { id: `${question.field}-problem`, className: "problem" });
  const reasons = element("ul", {}, ...question.why.map((line) => element("li", {}, line)));
  const why = element("details", { className: "why" }, element("summary", { title: words.why, ariaLabel: words.why }, "?"), reasons);
  const unit = element("span", { className: "unit" }, question.unit);
  const node = element("div", { className: `question ${question.type}` }, label, element("div", { className: "entry" }, control.node, unit));
  const origin = element("p", { className: "origin" });
  node.append(problem, origin, ...(question.field === "part" ? [] : [help, why]));
  control.node.setAttribute("aria-describedby", `${problem.id} ${help.id}`);
  control.node.addEventListener("input", () => onAnswer(question.field, control.read()));
  return {
    node,
    write: control.write,
    update(now, message, wordsBehind) {
      origin.textContent = wordsBehind ? words.from_text.replace("{words}", () => wordsBehind) : "";
      control.update(now);
      problem.textContent = message ?? "";
      control.node.setAttribute("aria-invalid", Boolean(message));
    },
  };
}
