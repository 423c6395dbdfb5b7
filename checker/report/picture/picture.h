// What there is to draw of a claim: one or two graphs, the arrows between them, and what failed.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "core/claims/certificate.h"
#include "report/report.h"

namespace certcheck {

struct Picture {
  struct Node {
    std::string name;
    std::string term;
    bool failed = false;
  };
  struct Edge {
    std::size_t from;
    std::size_t to;
    std::string label;
    bool failed = false;
    bool missing = false;  // it should be there, and is not
    // For an edge of one of two graphs: what simulates it, in words and in the other's edges.
    std::string simulation = {};
    std::vector<std::size_t> simulated_by = {};
  };
  struct Arrow {
    std::size_t from;
    std::size_t to;  // in the other panel
    bool failed = false;
  };
  struct Panel {
    std::string title;
    std::vector<Node> nodes = {};
    std::vector<Edge> edges = {};
    std::vector<Arrow> arrows = {};
    std::size_t hidden_nodes = 0;
  };

  std::string title;
  bool failed = false;
  std::vector<Panel> panels;
};

// Nothing for a claim that has no steps, or whose graphs were not verified. A large graph is cut
// down to what surrounds the failure.
std::optional<Picture> picture_of(const CheckedClaim& checked, const Result& result);

// Every node and edge has an id that starts with `prefix`.
std::string as_dot(const Picture& picture, const std::string& prefix = "p");
std::string node_id(const std::string& prefix, std::size_t panel, std::size_t node);
std::string edge_id(const std::string& prefix, std::size_t panel, std::size_t edge);

// Through Graphviz. Throws Malformed if that is not installed, or fails.
std::string as_svg(const Picture& picture, const std::string& prefix = "p");

}  // namespace certcheck
