// simulation: every source node's image is a target node, and the images of each source edge are
// related in the target graph. For the other three, both directions are simulations, and
//
//                 source node M    target node N
//   galois        M →* M*#         N#* →* N
//   reflection    M →* M*#         N#* = N
//   isomorphism   M*# = M          N#* = N
#pragma once

#include "core/claims/claim.h"

namespace certcheck {

inline constexpr std::array<std::string_view, 4> kStrengthNames{"weak", "strict", "lockstep",
                                                                "join"};

inline bool related(const ReductionGraph& graph, std::string_view strength, Vertex from,
                    Vertex to) {
  if (graph.has_edge(from, to)) return true;
  if (strength == "join") return graph.meeting(from, to).has_value();
  if (strength == "strict" && from == to)
    return std::ranges::any_of(graph.successors[from],
                               [&](Vertex next) { return graph.reaches(next, to); });
  return strength != "lockstep" && graph.reaches(from, to);
}

// One way between two graphs.
class Direction {
 public:
  Direction(Claim& claim, const Fields& fields, const Yaml& source, const Yaml& target)
      : claim_(claim),
        source_(source.look_up("earlier graph claim", claim.graphs)),
        target_(target.look_up("earlier graph claim", claim.graphs)),
        chain_(claim.chain(fields.required("translation"), fields.entries_of("with"))),
        where_(fields.required("translation").offset()) {
    if (const auto strength = claim.optional("strength"))
      strength_ = kStrengthNames.at(strength->choice("strength", kStrengthNames));
    if (source_.calculus == nullptr || target_.calculus == nullptr) return;  // it will `depend`
    chain_.require_between(*source_.calculus, *target_.calculus, fields.required("translation"));
    if (fields.optional("table")) table_.emplace();
    for (const auto& [from, to] : fields.entries_of("table"))
      table_->push_back({from.look_up("node", source_.by_name), to.look_up("node", target_.by_name),
                         from.offset()});
  }

  void require_simulation() {
    require_well_formed(chain_);
    for (Vertex vertex = 0; vertex < source_.nodes.size(); ++vertex) {
      claim_.part = {"node", 0, source_.nodes[vertex].name};
      const Term image = require_image(claim_.store, chain_, {source_.nodes[vertex].term, where_});
      claim_.part = {};
      if (!target_.find(image))
        reject(Code::missing_node, where_, {vertex}, {}, {.computed = image});
      images_.push_back(*target_.find(image));
    }
    if (table_) require_table();
    for (const auto& [from, to, rule] : source_.edges)
      if (!related(target_, strength_, images_[from], images_[to]))
        reject(Code::no_path, where_, {from, to}, {images_[from], images_[to]},
               {.step = Step{rule}, .lacks = strength_});
  }

  // Each vertex is what comes back, or else it `reaches` that, or `is reached` by it.
  void require_round_trips(const Direction& back, std::string_view needed, Offset where) const {
    for (Vertex vertex = 0; vertex < images_.size(); ++vertex) {
      const Vertex returned = back.images_[images_[vertex]];
      if (needed == "reaches"      ? source_.reaches(vertex, returned)
          : needed == "is reached" ? source_.reaches(returned, vertex)
                                   : returned == vertex)
        continue;
      reject(Code::not_inverse, where, {vertex, returned}, {images_[vertex]}, {.lacks = needed});
    }
  }

 private:
  [[noreturn]] void reject(Code code, Offset where, const std::vector<Vertex>& vertices,
                           const std::vector<Vertex>& images, Facts facts = {}) const {
    facts.graph = &source_, facts.vertices = vertices;
    facts.target = &target_, facts.images = images;
    throw Rejection(code, where, facts);
  }

  void require_table() const {
    std::vector<bool> covered(images_.size());
    for (const auto& [from, stated, where] : *table_) {
      if (stated != images_[from])
        reject(Code::wrong_image, where, {from}, {images_[from], stated});
      covered[from] = true;
    }
    for (Vertex vertex = 0; vertex < covered.size(); ++vertex)
      if (!covered[vertex]) reject(Code::missing_node, where_, {vertex}, {});
  }

  Claim& claim_;
  const ReductionGraph &source_, &target_;
  Chain chain_;
  Offset where_;
  std::string_view strength_ = "weak";
  std::optional<std::vector<std::tuple<Vertex, Vertex, Offset>>> table_;
  std::vector<Vertex> images_;
};

inline void require_verified_graphs(const Claim& claim) {
  for (const Yaml& name : {claim.required("source"), claim.required("target")}) {
    const ReductionGraph& graph = claim.graphs.at(name.string());
    if (!graph.limit.empty()) throw LimitReached("the graph `" + graph.name + "` " + graph.limit);
    if (!graph.is_verified) throw Rejection(Code::depends, name.offset(), {.graph = &graph});
  }
}

inline void check_simulation(Claim& claim) {
  Direction forward(claim, claim, claim.required("source"), claim.required("target"));
  require_verified_graphs(claim);
  forward.require_simulation();
}

inline void check_connection(Claim& claim) {
  const auto side = [&](std::string_view key) {
    return Fields(claim.required(key), {"translation", "with", "table"});
  };
  const Yaml source = claim.required("source"), target = claim.required("target");
  Direction forward(claim, side("forward"), source, target);
  Direction backward(claim, side("backward"), target, source);
  require_verified_graphs(claim);
  forward.require_simulation();
  backward.require_simulation();
  const std::string_view kind = claim.required("kind").text();
  forward.require_round_trips(backward, kind == "isomorphism" ? "is" : "reaches", source.offset());
  backward.require_round_trips(forward, kind == "galois" ? "is reached" : "is", target.offset());
}

}  // namespace certcheck
