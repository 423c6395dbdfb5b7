// Choosing an edge, by its button or in the drawing, shows the path that simulates it.
for (const figure of document.querySelectorAll("figure")) {
  for (const button of figure.querySelectorAll("button")) {
    const edge = document.getElementById(button.dataset.edge);
    const choose = () => {
      for (const shown of figure.querySelectorAll(".chosen, .simulating")) {
        shown.classList.remove("chosen", "simulating");
      }
      button.classList.add("chosen");
      edge?.classList.add("chosen");
      for (const id of button.dataset.path.split(" ").filter(Boolean)) {
        document.getElementById(id)?.classList.add("simulating");
      }
      figure.querySelector("output").textContent =
        `${button.textContent} is simulated by ${button.dataset.says}`;
    };
    button.addEventListener("click", choose);
    edge?.addEventListener("click", choose);
    edge?.classList.add("choosable");
  }
}
