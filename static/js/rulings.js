// A button in each group ticks all of its findings.
for (const button of document.querySelectorAll("[data-tick-all]")) {
  button.hidden = false;
  button.addEventListener("click", () => {
    for (const box of button.closest("details").querySelectorAll("input")) box.checked = true;
  });
}
