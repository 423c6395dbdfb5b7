// A whole graph on its way to becoming a panel. Its first nodes have the numbers of the vertices.
#pragma once

#include <cstddef>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "report/picture/picture.h"

namespace certcheck {

struct Sketch {
  Sketch(std::string title, const Grammar& grammar) : title(std::move(title)), grammar(&grammar) {}
  explicit Sketch(const ReductionGraph& graph);

  std::size_t add_node(const std::string& name, Term term);
  void mark_failed(const Vertices& vertices);
  // Keeps the failed nodes, then the wanted ones, then their neighbours.
  Picture::Panel cut_down(const std::vector<std::size_t>& wanted);

  std::string title;
  const Grammar* grammar;
  std::vector<std::string> names;
  std::vector<Term> terms;
  std::vector<Picture::Edge> edges;
  std::set<std::size_t> failed;
  std::map<std::size_t, std::size_t> kept;  // after cutting: each node's number in the panel
};

}  // namespace certcheck
