// Saves the draft whenever an answer changes. If that is refused, the next button press shows why.
const answers = document.getElementById("answers");
const saved = document.getElementById("saved");
let saving = Promise.resolve(), busy = 0;

async function save() {
  const body = new FormData(answers);
  body.set("then", "quietly");
  const response = await fetch(location.href, { method: "POST", body }).catch(() => null);
  const result = response?.headers.get("Content-Type") === "application/json" ? await response.json() : null;
  if (result?.version) answers.elements.version.value = result.version;
  saved.textContent = result?.version ? "Saved." : "Not saved yet. Press Save to see why.";
}

answers.addEventListener("change", () => {
  busy += 1;
  saving = saving.then(save).finally(() => (busy -= 1));
});
answers.addEventListener("submit", (event) => {
  if (!busy) return;
  event.preventDefault();
  saving.then(() => answers.requestSubmit(event.submitter));
});
