// Adds a button to each column that copies its first answer into the empty cells below.
for (const heading of document.querySelectorAll(".grid thead th")) {
  const name = heading.id.replace("column-", "");
  const controls = [...document.querySelectorAll(`.grid [data-column="${name}"] :is(select, input[type="text"])`)];
  if (controls.length < 3 || ["street", "check", "value"].includes(name) || controls[0].classList.contains("wide")) continue;

  const button = Object.assign(document.createElement("button"), { type: "button", className: "link fill", textContent: "Fill down" });
  button.setAttribute("aria-label", `Fill down ${heading.firstChild.textContent}`);
  button.addEventListener("click", () => {
    let above = "";
    for (const control of controls.filter((each) => !each.closest("tr").querySelector('[data-column="existing"] :checked'))) {
      above = control.value ||= above;
    }
    controls[0].dispatchEvent(new Event("change", { bubbles: true }));
  });
  heading.append(button);
}
