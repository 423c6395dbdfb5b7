// The complete graphs of a term, alone or under translations.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "search/certificate_writer.h"
#include "search/correspondence.h"

namespace certcheck {

// Adds every step of the nodes from `first` on, and of those that this adds. False if the graph
// outgrows `most_nodes`.
bool complete(Store& store, WrittenGraph& graph, std::size_t most_nodes, std::size_t first = 0);

struct GraphPair {
  WrittenGraph source;
  WrittenGraph target;
  std::vector<std::size_t> images = {};
  std::vector<std::size_t> images_back = {};
};

// The smallest graphs that hold the term and are closed under steps and the translations.
// Nothing if one outgrows `most_nodes`. Throws Rejection where a translation has no image.
std::optional<GraphPair> explore(Store& store, const Correspondence& correspondence, Term term,
                                 std::size_t most_nodes);

// The two graph claims, then the claim about them.
void write_correspondence(CertificateWriter& writer, const std::string& name,
                          const Correspondence& correspondence, const GraphPair& graphs);

}  // namespace certcheck
