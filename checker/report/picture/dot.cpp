// Pictures as Graphviz DOT, and through Graphviz as SVG.
#include <fmt/core.h>

#include <array>
#include <map>

#include "reader/characters.h"
#include "report/picture/picture.h"
#include "system/files.h"
#include "system/process.h"
#include "system/signals.h"

namespace certcheck {
namespace {

constexpr std::size_t kLineWidth = 36;
constexpr std::string_view kFailed = R"(, color="#c62828", fontcolor="#c62828", penwidth=2)";

// Graphviz reads backslashes and HTML entities even in a quoted string.
std::string label(std::string_view text, bool wrap = false) {
  std::string quoted = "\"";
  std::size_t column = 0;
  for (const char c : text) {
    if (c == '\n' || (wrap && c == ' ' && column > kLineWidth)) {
      quoted += "\\n";
      column = 0;
      continue;
    }
    if (c == '"' || c == '\\') quoted += '\\';
    quoted += c == '&' ? "&amp;" : std::string(1, c);
    column += is_continuation_byte(c) ? 0U : 1U;
  }
  return quoted + '"';
}

std::string cluster(const Picture::Panel& panel, const std::string& prefix, std::size_t side) {
  const std::string hidden =
      panel.hidden_nodes == 0 ? "" : "\n" + counted(panel.hidden_nodes, "more node") + " not shown";
  std::string text = fmt::format(
      "  subgraph cluster_{0}_{1} {{\n    id=\"{0}_{1}\"; label={2}; style=rounded; "
      "color=\"#b0bec5\"; margin=24;\n",
      prefix, side, label(panel.title + hidden));
  for (std::size_t i = 0; i < panel.nodes.size(); ++i) {
    const Picture::Node& node = panel.nodes[i];
    text += fmt::format("    {0} [id=\"{0}\", label={1}{2}];\n", node_id(prefix, side, i),
                        label(node.name + ":  " + node.term, true), node.failed ? kFailed : "");
  }
  for (std::size_t i = 0; i < panel.edges.size(); ++i) {
    const Picture::Edge& edge = panel.edges[i];
    text += fmt::format("    {} -> {} [id=\"{}\", label={}{}{}];\n",
                        node_id(prefix, side, edge.from), node_id(prefix, side, edge.to),
                        edge_id(prefix, side, i), label(" " + edge.label),
                        edge.failed ? kFailed : "", edge.missing ? ", style=dotted" : "");
  }
  return text + "  }\n";
}

// Every arrow is laid out from source to target, which keeps the source on the left and
// an image level with its term. Two that
// are each other's inverse become one.
std::string arrows(const Picture& picture, const std::string& prefix) {
  struct Link {
    std::array<bool, 2> leaves{};
    bool failed = false;
  };
  std::map<std::pair<std::size_t, std::size_t>, Link> links;
  for (std::size_t side = 0; side < 2; ++side) {
    for (const Picture::Arrow& arrow : picture.panels[side].arrows) {
      Link& link =
          links[side == 0 ? std::pair(arrow.from, arrow.to) : std::pair(arrow.to, arrow.from)];
      link.leaves.at(side) = true;
      link.failed = link.failed || arrow.failed;
    }
  }
  std::string text;
  for (const auto& [ends, link] : links) {
    text += fmt::format(
        "  {0} -> {1} [id=\"{0}_{1}\", style=dashed, minlen=0, color=\"{2}\", "
        "dir={3}];\n",
        node_id(prefix, 0, ends.first), node_id(prefix, 1, ends.second),
        link.failed ? "#c62828" : "#42a5f5",
        !link.leaves[1]  ? "forward"
        : link.leaves[0] ? "both"
                         : "back");
  }
  return text;
}

}  // namespace

std::string node_id(const std::string& prefix, std::size_t panel, std::size_t node) {
  return fmt::format("{}_{}_n{}", prefix, panel, node);
}

std::string edge_id(const std::string& prefix, std::size_t panel, std::size_t edge) {
  return fmt::format("{}_{}_e{}", prefix, panel, edge);
}

std::string as_dot(const Picture& picture, const std::string& prefix) {
  std::string text = fmt::format(
      "digraph certcheck {{\n  id=\"{}\"; label={}; labelloc=t; fontname=\"DejaVu Sans\"; "
      "fontsize=12; newrank=true; nodesep=0.35; ranksep=0.35;\n"
      "  node [shape=box, style=\"rounded,filled\", fillcolor=white, color=\"#455a64\", "
      "fontname=\"DejaVu Sans\", fontsize=11];\n"
      "  edge [color=\"#455a64\", fontname=\"DejaVu Sans\", fontsize=10, arrowsize=0.7];\n",
      prefix, label(picture.title));
  for (std::size_t side = 0; side < picture.panels.size(); ++side)
    text += cluster(picture.panels[side], prefix, side);
  if (picture.panels.size() == 2) text += arrows(picture, prefix);
  return text + "}\n";
}

std::string as_svg(const Picture& picture, const std::string& prefix) {
  const std::optional<std::filesystem::path> dot = find_program("dot");
  if (!dot)
    throw Malformed(
        "SVG needs Graphviz; install it with `apt install graphviz`, or use `--format dot`");
  const HeldSignals held;
  const ScratchFolder scratch;
  write_file(scratch.path() / "picture.dot", as_dot(picture, prefix));
  const Finished finished =
      run({{dot->string(), "-Tsvg", "picture.dot"}, scratch.path(), {}, std::chrono::minutes(1)});
  if (finished.status != 0) throw Malformed("Graphviz failed: " + finished.errors);
  return finished.output;
}

}  // namespace certcheck
