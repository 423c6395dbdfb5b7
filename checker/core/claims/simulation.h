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

inline const std::vector<std::string_view> kStrengthNames{"weak", "strict", "lockstep", "join"};

inline bool related(const ReductionGraph& graph, std::string_view strength, Vertex a, Vertex b) {
  if (graph.has_edge(a, b)) return true;
  if (strength == "join") return graph.meeting(a, b).has_value();
  const auto goes_on = [&](Vertex next) { return graph.reaches(next, b); };
  if (strength == "strict" && a == b) return std::ranges::any_of(graph.successors[a], goes_on);
  return strength != "lockstep" && graph.reaches(a, b);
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
      table_->push_back({source_.vertex(from), target_.vertex(to), from.offset()});
  }

  void require_simulation() {
    require_well_formed(chain_);
    for (Vertex own = 0; own < source_.nodes.size(); ++own) {
      claim_.part = {"node", 0, source_.nodes[own].name};
      const Term image = require_image(claim_.store, chain_, {source_.nodes[own].term, where_});
      claim_.part = {};
      if (!target_.find(image)) reject(Code::missing_node, where_, {own}, {}, {.computed = image});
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
    for (Vertex own = 0; own < images_.size(); ++own) {
      const Vertex again = back.images_[images_[own]];
      const auto [from, to] = needed == "reaches" ? std::pair(own, again) : std::pair(again, own);
      if (needed == "is" ? from != to : !source_.reaches(from, to))
        reject(Code::not_inverse, where, {own, again}, {images_[own]}, {.lacks = needed});
    }
  }

 private:
  void reject(Code code, Offset at, Vertices own, Vertices images, Facts facts = {}) const {
    facts.graph = &source_, facts.vertices = std::move(own);
    facts.target = &target_, facts.images = std::move(images);
    throw Rejection(code, at, facts);
  }

  void require_table() const {
    std::vector<bool> covered(images_.size());
    for (const auto& [from, to, where] : *table_) {
      if (to != images_[from]) reject(Code::wrong_image, where, {from}, {images_[from], to});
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
  Vertices images_;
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
  const Fields::Keys keys{"translation", "with", "table"};
  const Yaml source = claim.required("source"), target = claim.required("target");
  Direction forward(claim, {claim.required("forward"), keys}, source, target);
  Direction backward(claim, {claim.required("backward"), keys}, target, source);
  require_verified_graphs(claim);
  forward.require_simulation();
  backward.require_simulation();
  const std::string_view kind = claim.required("kind").text();
  forward.require_round_trips(backward, kind == "isomorphism" ? "is" : "reaches", source.offset());
  backward.require_round_trips(forward, kind == "galois" ? "is reached" : "is", target.offset());
}

}  // namespace certcheck
