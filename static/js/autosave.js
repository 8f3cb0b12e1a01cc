// Saves the draft whenever an answer changes. If that is refused, the next button press shows why.
const answers = document.getElementById("answers");
const saved = document.getElementById("saved");
let saving = null, again = false, unsaved = false, pressed = null;

// One request at a time, since each needs the version that the one before it made.
async function save() {
  do {
    again = false;
    const body = new FormData(answers);
    body.set("then", "quietly");
    const result = await fetch(location.href, { method: "POST", body }).then((response) => response.json()).catch(() => null);
    for (const [name, value] of Object.entries(result ?? {})) answers.elements[name].value = value;
    unsaved = !result?.version;
  } while (again && !pressed);
  saved.textContent = unsaved ? "Not saved yet. Press Save to see why." : "Saved.";
  saving = null;
  if (pressed) answers.requestSubmit(pressed.submitter);
}

answers.addEventListener("change", () => {
  saved.textContent = "Saving…";
  unsaved = again = true;
  saving ??= save();
});
answers.addEventListener("submit", (event) => {
  pressed = saving && event;
  if (saving) event.preventDefault();
  else unsaved = false;
});
addEventListener("beforeunload", (event) => {
  if (unsaved) event.preventDefault();
});
