"use strict";

const PAUSE_MILLISECONDS = 200;

const [text, language, variant, message, result, downloads] =
  ["text", "language", "variant", "status", "result", "downloads"].map((id) => document.getElementById(id));
const switches = [...document.querySelectorAll("input[name=layer]")];
let timer;
let latest = new AbortController();

async function annotate(format, signal) {
  // The other layers need tags, so those are always computed.
  const layers = ["pos", ...switches.filter((box) => box.checked && !box.disabled).map((box) => box.value)];
  const query = new URLSearchParams({
    layers: layers.join(","),
    language: language.value,
    variant: variant.disabled ? "fast" : variant.value,
    to: format,
    id: "text",
  });
  const response = await fetch(`annotate?${query}`, { method: "POST", body: text.value, signal });
  if (!response.ok) {
    throw new Error(await response.text());
  }
  return response;
}

function report(error) {
  message.textContent = error instanceof TypeError ? "The server does not answer. Is it still running?" : error.message;
}

async function draw() {
  variant.disabled = language.value !== "en";
  switches.forEach((box) => (box.disabled = !box.dataset.languages.split(" ").includes(language.value)));
  latest.abort();
  const own = (latest = new AbortController());
  result.setAttribute("aria-busy", "true");
  let sentences = [];
  try {
    // The server draws, with the code of 'shoal annotate --to html'.
    const html = await (await annotate("html", own.signal)).text();
    sentences = [...new DOMParser().parseFromString(html, "text/html").querySelectorAll("article > section")];
    message.textContent = "";
  } catch (error) {
    if (own.signal.aborted) {
      return;
    }
    report(error);
  }
  result.replaceChildren(...sentences);
  result.setAttribute("aria-busy", "false");
  downloads.hidden = sentences.length === 0;
}

function show(value) {
  text.value = value;
  followScript();
  draw();
}

/** Sets the language when the text is plainly in the other one. */
function followScript() {
  const count = (pattern) => (text.value.match(pattern) ?? []).length;
  const balance = 2 * count(/\p{Script=Han}/gu) - count(/\p{Script=Latin}+/gu);
  if (balance !== 0) {
    language.value = balance > 0 ? "zh" : "en";
  }
}

async function openFile(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : "utf-8";
  try {
    if (file.type && !/^text\/(plain|markdown)/.test(file.type)) {
      throw new RangeError(file.type);
    }
    show(new TextDecoder(encoding, { fatal: true }).decode(bytes));
  } catch {
    message.textContent = `${file.name} is not plain text in UTF-8. 'shoal annotate' reads more kinds of file.`;
  }
}

async function download(format) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(await (await annotate(format)).blob());
  link.download = `shoal.${format}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 10_000);
}

text.addEventListener("input", () => {
  clearTimeout(timer);
  timer = setTimeout(() => {
    followScript();
    draw();
  }, PAUSE_MILLISECONDS);
});
document.getElementById("settings").addEventListener("change", draw);
for (const button of document.querySelectorAll("[data-text]")) {
  button.addEventListener("click", () => show(button.dataset.text));
}
for (const button of downloads.querySelectorAll("button")) {
  button.addEventListener("click", () => download(button.value).catch(report));
}
document.addEventListener("dragover", (event) => {
  if (event.dataTransfer.types.includes("Files")) {
    event.preventDefault();
  }
});
document.addEventListener("drop", (event) => {
  if (event.dataTransfer.files.length > 0) {
    event.preventDefault();
    openFile(event.dataTransfer.files[0]);
  }
});
text.value ||= document.querySelector(`[data-language=${language.value}]`).dataset.text;
text.select();
draw();
